package dev.psokit.files.internal.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** What stands between a table's cells. Of two that suit a file equally, the earlier is taken. */
enum Separator {
  TAB('\t'),
  SEMICOLON(';'),
  COMMA(','),
  BAR('|'),
  SPACES(' ');

  private static final Pattern BLANKS = Pattern.compile("\\h+");
  private static final Pattern MARGIN = Pattern.compile("(?m)^ | $");
  private static final Pattern UNUSUAL_SPACE = Pattern.compile("[\\u00A0\\u2007\\u202F]");

  final char sign;

  /**
   * The cells of one row, without space around them, and the line on which it begins.
   *
   * @param marked whether a # stood before its cells, as in the header {@code # t y}
   */
  record Line(int number, List<String> cells, boolean marked) {}

  Separator(char sign) {
    this.sign = sign;
  }

  /**
   * Hands each row that is not empty to the reader, until that returns false.
   *
   * @return the line of a quote that is never closed, or 0
   */
  int split(String text, Predicate<Line> reader) {
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(sign)
            .setIgnoreSurroundingSpaces(this != SPACES && this != TAB)
            .setTrailingData(true)
            .get();
    String plain =
        this == SPACES
            ? MARGIN.matcher(BLANKS.matcher(text).replaceAll(" ")).replaceAll("")
            : UNUSUAL_SPACE.matcher(text).replaceAll(" ");
    int line = 1;
    try (CSVParser parser = CSVParser.parse(plain, format)) {
      for (Iterator<CSVRecord> rows = parser.iterator(); rows.hasNext(); ) {
        List<String> all = rows.next().stream().map(Separator::trimmed).toList();
        boolean marked = this == SPACES && all.size() > 1 && all.get(0).equals("#");
        List<String> cells = marked ? all.subList(1, all.size()) : all;
        if (!cells.stream().allMatch(String::isBlank)
            && !reader.test(new Line(line, cells, marked))) {
          break;
        }
        line = (int) parser.getCurrentLineNumber() + 1;
      }
      return 0;
    } catch (IOException | UncheckedIOException e) {
      return line;
    }
  }

  /** A cell of several lines stays whole, as it may show that a stray quote has swallowed rows. */
  private static String trimmed(String cell) {
    return cell.indexOf('\n') < 0 ? cell.strip() : cell;
  }
}
