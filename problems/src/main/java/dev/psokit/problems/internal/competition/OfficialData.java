package dev.psokit.problems.internal.competition;

import dev.psokit.problems.internal.function.Matrix;
import dev.psokit.problems.internal.suite.DataFolder;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The organisers' files for one function. The numbers read from each must have the checksum that
 * {@code checksums.properties} lists, if it lists one.
 */
final class OfficialData implements SuiteData {
  private static final int SHIFTS_PER_LINE = 100;
  private static final Properties CHECKSUMS = checksums();

  private final DataFolder folder;
  private final int number;
  private final int dimension;
  private final int components;
  private final Map<String, double[]> files = new TreeMap<>();
  private boolean recognised = true;

  OfficialData(DataFolder folder, int number, int dimension, int components) {
    this.folder = folder;
    this.number = number;
    this.dimension = dimension;
    this.components = components;
  }

  @Override
  public int dimension() {
    return dimension;
  }

  @Override
  public double[] shift(int component) {
    int start = component * SHIFTS_PER_LINE;
    return Arrays.copyOfRange(
        read("shift_data_" + number + ".txt", SHIFTS_PER_LINE), start, start + dimension);
  }

  @Override
  public Matrix matrix(int component) {
    String name = "M_" + number + "_D" + dimension + ".txt";
    double[] elements = read(name, dimension * dimension);
    if (!Arrays.stream(elements).allMatch(Double::isFinite)) {
      throw folder.refusal(name, "holds a number that is not finite");
    }
    return Matrix.of(dimension, (i, j) -> elements[(component * dimension + i) * dimension + j]);
  }

  @Override
  public Matrix shuffledMatrix(int component, int[] groupSizes) {
    String name = "shuffle_data_" + number + "_D" + dimension + ".txt";
    int start = component * dimension;
    double[] order = Arrays.copyOfRange(read(name, dimension), start, start + dimension);
    double[] sorted = Arrays.stream(order).sorted().toArray();
    if (!IntStream.range(0, dimension).allMatch(i -> sorted[i] == i + 1)) {
      throw folder.refusal(name, "is not a permutation of 1 to " + dimension);
    }
    Matrix matrix = matrix(component);
    return Matrix.of(dimension, (i, j) -> matrix.at((int) order[i] - 1, j));
  }

  @Override
  public String label() {
    return (recognised ? "official data" : "official shifts, unverified matrices")
        + ", checksum "
        + DataFolder.checksum(files.values().toArray(double[][]::new));
  }

  private double[] read(String name, int perComponent) {
    return files.computeIfAbsent(
        name, unused -> checked(name, folder.read(name, components * perComponent)));
  }

  private double[] checked(String name, double[] numbers) {
    // Adding 0 turns -0 into 0, which a program that saved the files again may have done.
    Arrays.setAll(numbers, i -> numbers[i] + 0.0);
    String official = CHECKSUMS.getProperty(folder.year() + "/" + name);
    if (official == null) {
      recognised = false;
    } else if (!official.equals(DataFolder.checksum(numbers))) {
      throw folder.refusal(name, "holds other numbers than the official file of that name");
    }
    return numbers;
  }

  private static Properties checksums() {
    try (InputStream in = OfficialData.class.getResourceAsStream("checksums.properties")) {
      Properties checksums = new Properties();
      checksums.load(Objects.requireNonNull(in));
      return checksums;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
