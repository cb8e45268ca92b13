package dev.psokit.experiments.report.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A table of plain text, none of it escaped.
 *
 * @param id a name for files and anchors
 * @param note how to read it
 * @param corner the heading above the rows' headings
 */
public record ReportTable(
    String id, String title, String note, String corner, List<Heading> columns, List<Row> rows) {

  /** A heading, and the place in the folder of the algorithm that it names, if it names one. */
  public record Heading(String text, @Nullable Integer algorithm) {
    public static Heading of(String text) {
      return new Heading(text, null);
    }
  }

  /** A row, with a cell for each column. */
  public record Row(Heading heading, List<Cell> cells) {}

  /** A figure, a second one to show beneath it, a test's mark, and whether it is the row's best. */
  public record Cell(String text, String detail, String mark, boolean best) {
    public static Cell of(String text) {
      return of(text, "");
    }

    static Cell of(String text, String detail) {
      return new Cell(text, detail, "", false);
    }
  }

  /** The table cut into the fewest blocks of columns that fit, made as even as possible. */
  public List<ReportTable> blocks(Predicate<ReportTable> fits) {
    for (int count = 1; ; count++) {
      List<ReportTable> blocks = new ArrayList<>();
      for (int i = 0; i < count; i++) {
        blocks.add(slice(i * columns.size() / count, (i + 1) * columns.size() / count));
      }
      if (count >= columns.size() || blocks.stream().allMatch(fits)) {
        return blocks;
      }
    }
  }

  private ReportTable slice(int from, int to) {
    List<Row> cut =
        rows.stream().map(row -> new Row(row.heading(), row.cells().subList(from, to))).toList();
    return new ReportTable(id, title, note, corner, columns.subList(from, to), cut);
  }
}
