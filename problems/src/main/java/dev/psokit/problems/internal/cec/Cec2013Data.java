package dev.psokit.problems.internal.cec;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.plugin.RandomStream;
import dev.psokit.problems.internal.function.Matrix;
import dev.psokit.problems.internal.function.Rotations;
import dev.psokit.problems.internal.function.Vectors;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * The shift and rotation that CEC 2013's functions share. The official ones may not be
 * redistributed, so they are read from a folder if the user names one, and generated if not.
 *
 * @param label tells this data from any other
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Cec2013Data(double[] shift, Matrix rotation, String label) {
  /** The system property that names the folder. It overrides the environment variable. */
  public static final String PROPERTY = "psokit.cec2013.data";

  /** The environment variable that names the folder. */
  public static final String VARIABLE = "PSOKIT_CEC2013_DATA";

  private static final String SHIFTS = "shift_data.txt";
  private static final String MEND = "; name the folder of the official CEC 2013 data";
  private static final double LARGEST_SHIFT = 80;

  /** The folder that the user has named, or an empty text. */
  static String folder() {
    String folder = System.getProperty(PROPERTY, System.getenv(VARIABLE));
    return folder == null ? "" : folder;
  }

  /** Refuses a named folder that lacks the files of a dimension. */
  static void checkFiles(int dimension) {
    if (!folder().isEmpty()) {
      file(SHIFTS);
      matrixFile(dimension);
    }
  }

  static Cec2013Data of(int dimension, int instance) {
    return folder().isEmpty() ? generated(dimension, instance) : official(dimension);
  }

  private static Cec2013Data generated(int dimension, int instance) {
    RandomStream random = Rotations.stream("cec2013", dimension, instance);
    return new Cec2013Data(
        Vectors.of(dimension, j -> LARGEST_SHIFT * (2 * random.nextDouble() - 1)),
        Rotations.of(dimension, instance),
        "generated data, instance " + instance);
  }

  private static Cec2013Data official(int dimension) {
    Path shiftFile = file(SHIFTS);
    Path matrixFile = matrixFile(dimension);
    double[] shift = read(shiftFile, dimension);
    double[] elements = read(matrixFile, dimension * dimension);
    Matrix rotation = Matrix.of(dimension, (i, j) -> elements[i * dimension + j]);
    if (!Arrays.stream(shift).allMatch(value -> Math.abs(value) <= LARGEST_SHIFT)) {
      throw new InvalidInputException(shiftFile + " holds a shift outside [-80, 80]" + MEND);
    }
    if (!isOrthogonal(rotation)) {
      throw new InvalidInputException(matrixFile + " does not start with a rotation" + MEND);
    }
    return new Cec2013Data(shift, rotation, "official data, checksum " + checksum(shift, elements));
  }

  private static Path matrixFile(int dimension) {
    return file("M_D" + dimension + ".txt");
  }

  private static Path file(String name) {
    try {
      Path file = Path.of(folder(), name);
      if (Files.isRegularFile(file)) {
        return file;
      }
      throw new InvalidInputException(
          "there is no file " + file + MEND + ", which has the dimensions 2, 5, 10, 20, ..., 100");
    } catch (InvalidPathException e) {
      throw new InvalidInputException("'" + folder() + "' is not a path" + MEND, e);
    }
  }

  /** The first numbers of a file, whatever its lines. */
  private static double[] read(Path file, int count) {
    try (Stream<String> lines = Files.lines(file, StandardCharsets.ISO_8859_1)) {
      double[] numbers =
          lines
              .flatMap(Pattern.compile("\\s+")::splitAsStream)
              .filter(word -> !word.isEmpty())
              .limit(count)
              .mapToDouble(Double::parseDouble)
              .toArray();
      if (numbers.length < count) {
        throw new InvalidInputException(file + " holds fewer than " + count + " numbers" + MEND);
      }
      return numbers;
    } catch (NumberFormatException e) {
      throw new InvalidInputException(file + " holds text that is not a number" + MEND, e);
    } catch (IOException | UncheckedIOException e) {
      throw new InvalidInputException(file + " cannot be read (" + e + ")" + MEND, e);
    }
  }

  private static boolean isOrthogonal(Matrix matrix) {
    Matrix product = matrix.transposed().times(matrix);
    int size = matrix.size();
    return IntStream.range(0, size * size)
        .allMatch(
            k -> Math.abs(product.at(k / size, k % size) - (k % (size + 1) == 0 ? 1 : 0)) < 1e-9);
  }

  private static String checksum(double[] shift, double[] elements) {
    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * (shift.length + elements.length));
    bytes.asDoubleBuffer().put(shift).put(elements);
    CRC32 checksum = new CRC32();
    checksum.update(bytes);
    return Long.toHexString(checksum.getValue());
  }
}
