package dev.psokit.experiments.reproduce.internal;

import dev.psokit.experiments.report.internal.export.CsvFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/** Writes {@code cells.csv}: a row for each printed value. */
final class CellsCsv {
  private static final int FORMAT = 1;
  private static final String HEADER =
      "format,paper,table,algorithm,function,dimension,statistic,printed,ours,verdict,"
          + "corrected,verdict_against_corrected,problem,runs,evaluations,note";

  private CellsCsv() {}

  static Path write(Path file, List<PaperResult> papers, Consumer<String> notices)
      throws IOException {
    CsvFile csv = new CsvFile(HEADER);
    for (PaperResult paper : papers) {
      for (Cell cell : paper.cells()) {
        csv.add(FORMAT, paper.protocol().algorithm());
        endRow(csv, cell);
      }
    }
    return csv.save(file, notices);
  }

  private static void endRow(CsvFile csv, Cell cell) throws IOException {
    PrintedValue printed = cell.printed();
    csv.add(printed.table(), printed.column(), printed.function(), printed.dimension());
    csv.add(printed.statistic().name().toLowerCase(Locale.ROOT));
    csv.add(printed.value(), cell.ours(), cell.verdict().words());
    csv.add(
        cell.correction().map(Cell.Correction::value).orElse(Double.NaN),
        cell.correction().map(correction -> correction.verdict().words()).orElse(""));
    List<String> notes = new ArrayList<>(cell.notes());
    if (cell.effort().isPresent()) {
      Cell.Effort effort = cell.effort().orElseThrow();
      csv.add(effort.problem().name(), effort.runs(), effort.evaluations());
      effort.problem().caveat().ifPresent(notes::add);
    } else {
      csv.add("", "", "");
    }
    csv.endRow(String.join(" ", notes));
  }
}
