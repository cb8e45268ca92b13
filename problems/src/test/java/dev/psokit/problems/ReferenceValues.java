package dev.psokit.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Rows of reference values that end in a value and a point. */
public final class ReferenceValues {
  private static final Path SHARED =
      Path.of(System.getProperty("psokit.reference", "../../shared"));

  /** The whole numbers that name a problem, and its value at a point. */
  public record Row(int[] keys, double value, double[] point) {}

  private ReferenceValues() {}

  /** A path among the files that the project does not ship. Skips the test if it is absent. */
  public static Path shared(String path) {
    Path file = SHARED.resolve(path);
    assumeTrue(Files.exists(file), file + " is not here; see Reference data in CONTRIBUTING.md");
    return file;
  }

  public static String resource(String name) throws IOException {
    try (InputStream stream = ReferenceValues.class.getResourceAsStream("/" + name)) {
      return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  public static List<Row> rows(String text) {
    return text.lines()
        .filter(line -> Character.isDigit(line.charAt(0)))
        .map(line -> line.split(","))
        .map(
            cells ->
                new Row(
                    Arrays.stream(cells, 0, cells.length - 2).mapToInt(Integer::parseInt).toArray(),
                    Double.parseDouble(cells[cells.length - 2]),
                    numbers(cells[cells.length - 1])))
        .toList();
  }

  public static double[] numbers(String text) {
    return Arrays.stream(text.strip().split("\\s+")).mapToDouble(Double::parseDouble).toArray();
  }

  /** Asserts agreement to a tolerance that is relative above 1 and absolute below. */
  public static void assertClose(String what, double actual, double expected, double tolerance) {
    assertThat(actual)
        .as(what)
        .isCloseTo(expected, within(tolerance * Math.max(1, Math.abs(expected))));
  }
}
