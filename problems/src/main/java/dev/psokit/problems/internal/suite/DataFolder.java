package dev.psokit.problems.internal.suite;

import dev.psokit.core.InvalidInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * The folder of a CEC competition's official data, which may not be redistributed. The system
 * property {@code psokit.cecYEAR.data} names it, or else the variable {@code PSOKIT_CECYEAR_DATA}.
 *
 * @param dimensions those for which the organisers made data, for people
 */
public record DataFolder(int year, String dimensions) {
  /** Spaces, and the bytes of the mark that some editors put before UTF-8. */
  private static final Pattern GAP = Pattern.compile("\\s+|^\u00ef\u00bb\u00bf");

  /** The folder that the user has named, or an empty text. */
  public String path() {
    String variable = System.getenv("PSOKIT_CEC" + year + "_DATA");
    String folder = System.getProperty("psokit.cec" + year + ".data", variable);
    return folder == null ? "" : folder;
  }

  public boolean isNamed() {
    return !path().isEmpty();
  }

  /** A file of the folder, which must exist. */
  public Path file(String name) {
    try {
      Path file = Path.of(path(), name);
      if (Files.isRegularFile(file)) {
        return file;
      }
      throw new InvalidInputException(
          "there is no file " + file + remedy() + ", which has the dimensions " + dimensions);
    } catch (InvalidPathException e) {
      throw new InvalidInputException("'" + path() + "' is not a path" + remedy(), e);
    }
  }

  /** The first numbers of a file, whatever its lines. */
  public double[] read(String name, int count) {
    Path file = file(name);
    try (Stream<String> lines = Files.lines(file, StandardCharsets.ISO_8859_1)) {
      double[] numbers =
          lines
              .flatMap(GAP::splitAsStream)
              .filter(word -> !word.isEmpty())
              .limit(count)
              .mapToDouble(Double::parseDouble)
              .toArray();
      if (numbers.length < count) {
        throw refusal(name, "holds fewer than " + count + " numbers");
      }
      return numbers;
    } catch (NumberFormatException e) {
      throw new InvalidInputException(file + " holds text that is not a number" + remedy(), e);
    } catch (IOException | UncheckedIOException e) {
      throw new InvalidInputException(file + " cannot be read (" + e + ")" + remedy(), e);
    }
  }

  /** The refusal of a file that has the given fault. */
  public InvalidInputException refusal(String name, String fault) {
    return new InvalidInputException(file(name) + " " + fault + remedy());
  }

  private String remedy() {
    return "; name the folder of the official CEC " + year + " data";
  }

  /** The CRC-32 of numbers, so that their layout as text does not matter. Studies store it. */
  public static String checksum(double[]... arrays) {
    CRC32 checksum = new CRC32();
    for (double[] numbers : arrays) {
      ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * numbers.length);
      bytes.asDoubleBuffer().put(numbers);
      checksum.update(bytes);
    }
    return Long.toHexString(checksum.getValue());
  }
}
