package dev.psokit.problems.internal.cec;

import dev.psokit.core.InvalidInputException;
import dev.psokit.problems.internal.function.Matrix;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/** The competition's data, which lies in jMetal's jars. Each file is read once, when first used. */
final class Cec2005Data {
  /** The length of the files' rows, and so the largest dimension. */
  static final int ROW_LENGTH = 100;

  private static final String FOLDER = "/cec2005CompetitionResources/supportData/";
  private static final Map<String, double[]> FILES = new ConcurrentHashMap<>();

  private Cec2005Data() {}

  /** The start of a row of a file of vectors. */
  static double[] row(String name, int row, int dimension) {
    return Arrays.copyOfRange(
        numbers(name + "_data"), row * ROW_LENGTH, row * ROW_LENGTH + dimension);
  }

  /** The corner of a file of vectors that starts at the given row. */
  static Matrix block(String name, int firstRow, int dimension) {
    double[] numbers = numbers(name + "_data");
    return Matrix.of(dimension, (i, j) -> numbers[(firstRow + i) * ROW_LENGTH + j]);
  }

  /** One of a file's matrices, transposed, since the competition multiplies a row by it. */
  static Matrix matrix(String name, int index, int dimension) {
    double[] numbers = numbers(name + "_D" + dimension);
    return Matrix.of(dimension, (i, j) -> numbers[(index * dimension + j) * dimension + i]);
  }

  private static double[] numbers(String name) {
    return FILES.computeIfAbsent(FOLDER + name + ".txt", Cec2005Data::read);
  }

  private static double[] read(String resource) {
    try (InputStream stream = DoubleProblem.class.getResourceAsStream(resource)) {
      if (stream == null) {
        throw new InvalidInputException(
            "the class path lacks " + resource + "; use jMetal's jars whole");
      }
      String text = new String(stream.readAllBytes(), StandardCharsets.US_ASCII);
      return Arrays.stream(text.strip().split("\\s+")).mapToDouble(Double::parseDouble).toArray();
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + resource, e);
    }
  }
}
