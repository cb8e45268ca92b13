package dev.psokit.experiments.reproduce.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.psokit.experiments.Budget;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Cheap forms of the papers' protocols. */
final class Protocols {
  private Protocols() {}

  /** The paper with two iterations a run. */
  static Paper brief(String name) {
    Protocol full = Protocol.of(name);
    Map<String, Protocol.Column> columns = new LinkedHashMap<>();
    full.columns()
        .forEach(
            (label, c) -> columns.put(label, new Protocol.Column(c.algorithm(), c.set(), null)));
    List<Protocol.Part> parts =
        full.parts().stream()
            .map(
                p ->
                    new Protocol.Part(
                        p.folder(),
                        p.dimensions(),
                        Budget.iterations(2),
                        p.columns(),
                        p.functions()))
            .toList();
    return new Paper(with(full, columns, parts));
  }

  static Protocol with(
      Protocol full, Map<String, Protocol.Column> columns, List<Protocol.Part> parts) {
    return new Protocol(
        full.algorithm(),
        full.title(),
        full.runs(),
        full.headline(),
        full.functions(),
        columns,
        full.same(),
        full.quoted(),
        full.medianCounts(),
        parts,
        full.tables(),
        full.figure(),
        full.notes(),
        full.remarks());
  }

  static void run(Paper paper, int runs, Path folder) {
    paper
        .studies(runs)
        .forEach((name, study) -> assertThat(study.run(folder.resolve(name)).failures()).isEmpty());
  }

  /** Runs some of a paper's columns on some functions, at its own budget, and compares those. */
  static PaperResult piece(
      String name, List<String> columns, List<String> functions, int runs, Path folder) {
    Protocol full = Protocol.of(name);
    List<Protocol.Part> parts =
        full.parts().stream()
            .map(p -> new Protocol.Part(p.folder(), p.dimensions(), p.budget(), columns, functions))
            .toList();
    Protocol piece = with(full, full.columns(), parts);
    run(new Paper(piece), runs, folder);
    List<PrintedValue> values =
        PrintedValue.of(name).stream()
            .filter(
                printed ->
                    columns.contains(full.same().getOrDefault(printed.column(), printed.column())))
            .filter(printed -> full.functionsOr(functions).contains(printed.function()))
            .toList();
    return new PaperResult(piece, values, new StoredParts(piece, folder));
  }

  static Cell cell(
      PaperResult paper, int table, String column, String function, Statistic statistic) {
    return paper.cells(paper.protocol().table(table)).stream()
        .filter(cell -> cell.printed().column().equals(column))
        .filter(cell -> cell.printed().function().equals(function))
        .filter(cell -> cell.printed().statistic() == statistic)
        .findFirst()
        .orElseThrow();
  }
}
