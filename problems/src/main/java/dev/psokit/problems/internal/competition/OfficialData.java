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

/**
 * The organisers' files for one function. The numbers read from each must have the checksum that
 * {@code checksums.properties} lists.
 */
final class OfficialData implements SuiteData {
  private static final int SHIFTS_PER_LINE = 100;
  private static final Properties CHECKSUMS = checksums();

  private final DataFolder folder;
  private final int number;
  private final int dimension;
  private final int components;
  private final Map<String, double[]> files = new TreeMap<>();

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
    return Matrix.of(dimension, (i, j) -> elements[(component * dimension + i) * dimension + j]);
  }

  @Override
  public Matrix shuffledMatrix(int component, int[] groupSizes) {
    String name = "shuffle_data_" + number + "_D" + dimension + ".txt";
    int start = component * dimension;
    double[] order = Arrays.copyOfRange(read(name, dimension), start, start + dimension);
    Matrix matrix = matrix(component);
    return Matrix.of(dimension, (i, j) -> matrix.at((int) order[i] - 1, j));
  }

  /**
   * Release 0.2.0 could not verify the files for 50 and 100 variables. Its words for them stay, as
   * studies and journals compare this text.
   */
  @Override
  public String label() {
    boolean large = files.keySet().stream().anyMatch(name -> name.matches(".*_D(50|100)\\.txt"));
    return (large ? "official shifts, unverified matrices" : "official data")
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
    if (!DataFolder.checksum(numbers).equals(CHECKSUMS.getProperty(folder.year() + "/" + name))) {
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
