package dev.psokit.experiments.reproduce.internal;

import dev.psokit.experiments.report.internal.table.Columns;
import java.util.ArrayList;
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
    Columns tally = new Columns().row("", cells("values", Agreement::words));
    for (Protocol.Table table : paper.protocol().tables()) {
      tally.row("Table " + table.number(), counts(paper.cells(table)));
    }
    tally.row("All", counts(paper.cells()));
    Map<String, List<String>> columns = new LinkedHashMap<>();
    PaperResult.evaluations(paper.mainCells())
        .forEach(
            (column, used) ->
                columns.computeIfAbsent(used, absent -> new ArrayList<>()).add(column));
    Columns evaluations = new Columns().row("Evaluations a run", "in the main comparison");
    columns.forEach((used, names) -> evaluations.row(used, String.join(", ", names)));

    List<String> lines = new ArrayList<>(List.of(paper.headline()));
    tally.lines(1).forEach(line -> lines.add("  " + line));
    evaluations.lines(2).forEach(line -> lines.add("  " + line));
    paper.warnings().forEach(warning -> lines.add("  Note: " + warning));
    lines.add("");
    return lines;
  }

  private static Stream<String> counts(List<Cell> cells) {
    return cells(String.valueOf(cells.size()), verdict -> String.valueOf(verdict.countIn(cells)));
  }

  private static Stream<String> cells(String total, Function<Agreement, String> entry) {
    return Stream.concat(Stream.of(total), Stream.of(Agreement.values()).map(entry));
  }
}
