package dev.psokit.experiments.reproduce.internal;

import dev.psokit.experiments.report.internal.table.Columns;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** A paper's verdicts, counted table by table, for a terminal. */
public final class TallyText {
  private TallyText() {}

  /** The lines, of which the last is empty. */
  public static List<String> of(PaperResult paper) {
    Columns tally = new Columns().row(row("", "values", Agreement::words));
    for (Protocol.Table table : paper.protocol().tables()) {
      tally.row(counts("Table " + table.number(), paper.cells(table)));
    }
    tally.row(counts("All", paper.cells()));
    Map<String, List<String>> columns = new LinkedHashMap<>();
    PaperResult.evaluations(paper.mainCells())
        .forEach(
            (column, used) ->
                columns.computeIfAbsent(used, absent -> new ArrayList<>()).add(column));
    Columns evaluations = new Columns().row(List.of("Evaluations a run", "in the main comparison"));
    columns.forEach((used, names) -> evaluations.row(List.of(used, String.join(", ", names))));

    List<String> lines = new ArrayList<>(List.of(paper.headline()));
    tally.lines(1).forEach(line -> lines.add("  " + line));
    evaluations.lines(2).forEach(line -> lines.add("  " + line));
    paper.warnings().forEach(warning -> lines.add("  Note: " + warning));
    lines.add("");
    return lines;
  }

  private static List<String> counts(String heading, List<Cell> cells) {
    return row(
        heading, String.valueOf(cells.size()), verdict -> String.valueOf(verdict.countIn(cells)));
  }

  private static List<String> row(String heading, String total, Function<Agreement, String> entry) {
    return Stream.concat(Stream.of(heading, total), Arrays.stream(Agreement.values()).map(entry))
        .toList();
  }
}
