package dev.psokit.experiments.imports.internal;

import dev.psokit.core.InvalidInputException;
import dev.psokit.files.internal.text.TextFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Reads a file that a program has filled with lines of numbers. */
final class NumberLines {
  /** A population of points in many variables is the largest such file. */
  private static final int MEGABYTES = 64;

  private static final int LONGEST_QUOTE = 40;
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?\\d++)?");
  private static final Pattern NO_RESULT = Pattern.compile("(?i)[+-]?nan|\\+?inf(inity)?");
  private static final Pattern SPACE_BETWEEN_CELLS = Pattern.compile("[^,\\s]\\h++[^,\\s]");

  private NumberLines() {}

  static String text(Path file) {
    byte[] bytes = TextFile.bytes(file, "text", MEGABYTES);
    return TextFile.decode(bytes, TextFile.charset(bytes));
  }

  /**
   * The lines that are not blank, all of one length. Semicolons, spaces or commas separate the
   * numbers. NaN is read as infinity, which stands for a run without a result.
   */
  static List<double[]> parse(Path file, String text) {
    String separator =
        text.contains(";") ? ";" : SPACE_BETWEEN_CELLS.matcher(text).find() ? "\\h+" : ",";
    List<double[]> rows = new ArrayList<>();
    List<String> lines = text.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      String place = file + ", line " + (i + 1);
      String line = StringUtils.stripEnd(lines.get(i).strip(), ",;");
      if (line.isEmpty()) {
        continue;
      }
      double[] row =
          Arrays.stream(line.split(separator, -1))
              .mapToDouble(cell -> number(place, cell))
              .toArray();
      if (!rows.isEmpty() && row.length != rows.get(0).length) {
        throw new InvalidInputException(
            "%s: it has %s numbers, but the first line has %s; is the file complete?"
                .formatted(place, row.length, rows.get(0).length));
      }
      rows.add(row);
    }
    if (rows.isEmpty()) {
      throw new InvalidInputException(file + " is empty; remove it, or make it again");
    }
    return rows;
  }

  private static double number(String place, String cell) {
    String bare = StringUtils.unwrap(cell.strip(), '"');
    if (NO_RESULT.matcher(bare).matches()) {
      return Double.POSITIVE_INFINITY;
    }
    if (!NUMBER.matcher(bare).matches()) {
      throw new InvalidInputException(
          "%s: '%s' is not a plain number; the file must hold only numbers, with a decimal point and no thousands separator"
              .formatted(
                  place, StringUtils.abbreviate(bare.replaceAll("\\p{Cc}", " "), LONGEST_QUOTE)));
    }
    return Double.parseDouble(bare) + 0.0;
  }
}
