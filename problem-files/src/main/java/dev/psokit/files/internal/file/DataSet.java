package dev.psokit.files.internal.file;

import dev.psokit.files.internal.table.DataTable;
import dev.psokit.files.internal.text.TextFile;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The columns that the formulas use of one data file, which must not be changed.
 *
 * @param columns by their names in formulas, such as t or cold.t
 * @param kept the rows, from 0, that were not left out
 * @param lines their lines in the file
 * @param first the file's first column in those rows, if it rises as times do
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record DataSet(
    Path file,
    Map<String, double[]> columns,
    int allRows,
    int[] kept,
    int[] lines,
    Optional<Map.Entry<String, double[]>> first,
    Optional<String> notice) {
  private static final int LISTED_LINES = 5;
  private static final String UNEVEN =
      ". For columns of different lengths, name the file once for each length, as in 'data: {a: %1$s, b: %1$s}' with 'missing: skip'";

  /** Takes these columns of a table. An incomplete row is left out, or else refused. */
  static DataSet of(Path file, DataTable table, String prefix, List<String> names, boolean skips) {
    int[] kept = rows(table, row -> names.stream().noneMatch(name -> table.isMissing(row, name)));
    int[] lost = rows(table, row -> Arrays.binarySearch(kept, row) < 0);
    boolean uneven =
        lost.length > 1 && lost[0] == kept.length && kept.length > 0 && names.size() > 2;
    String hint = uneven ? UNEVEN.formatted(file.getFileName()) : "";
    if (lost.length > 0 && (!skips || kept.length == 0)) {
      // An earlier cell that is no number may show that a whole column is the wrong one.
      IntStream.range(0, lost[0]).forEach(row -> names.forEach(one -> table.number(row, one)));
      String name =
          names.stream().filter(one -> table.isMissing(lost[0], one)).findFirst().orElseThrow();
      String cell = table.text(lost[0], name);
      throw table.refusal(
          lost[0],
          name,
          (cell.isEmpty() ? "the cell is empty" : TextFile.quoted(cell) + " is not a plain number")
              + (kept.length == 0
                  ? ", and no row is complete; fill the cells in"
                  : "; fill it in, or write 'missing: skip' to leave out "
                      + (lost.length == 1 ? "this row" : "the " + lost.length + " incomplete rows")
                      + hint));
    }
    Map<String, double[]> columns = new LinkedHashMap<>();
    names.forEach(
        name ->
            columns.put(
                prefix + name,
                Arrays.stream(kept).mapToDouble(row -> table.number(row, name)).toArray()));
    return new DataSet(
        file,
        columns,
        table.rows(),
        kept,
        Arrays.stream(kept).map(table::line).toArray(),
        table
            .risingFirstColumn()
            .map(
                first ->
                    Map.entry(
                        first.getKey(),
                        Arrays.stream(kept).mapToDouble(row -> first.getValue()[row]).toArray())),
        lost.length == 0
            ? Optional.empty()
            : Optional.of(notice(file, table, prefix, lost) + hint));
  }

  private static int[] rows(DataTable table, IntPredicate test) {
    return IntStream.range(0, table.rows()).filter(test).toArray();
  }

  private static String notice(Path file, DataTable table, String prefix, int[] lost) {
    return "left out %s of the %s rows of %s%s for a missing value: %s %s%s"
        .formatted(
            lost.length,
            table.rows(),
            file.getFileName(),
            prefix.isEmpty() ? "" : " (" + prefix + "*)",
            lost.length == 1 ? "line" : "lines",
            Arrays.stream(lost)
                .limit(LISTED_LINES)
                .mapToObj(row -> Integer.toString(table.line(row)))
                .collect(Collectors.joining(", ")),
            lost.length > LISTED_LINES ? " and so on" : "");
  }
}
