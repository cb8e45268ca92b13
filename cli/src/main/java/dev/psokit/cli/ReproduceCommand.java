package dev.psokit.cli;

import dev.psokit.experiments.reproduce.internal.Cell;
import dev.psokit.experiments.reproduce.internal.Paper;
import dev.psokit.experiments.reproduce.internal.Protocol;
import dev.psokit.experiments.reproduce.internal.Reproduction;
import dev.psokit.experiments.reproduce.internal.ReproductionFiles;
import dev.psokit.experiments.reproduce.internal.Verdict;
import dev.psokit.experiments.study.Study;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "reproduce",
    description = "Run a paper's tables again, and set each printed value beside ours.",
    footer = "%nAfter an interruption the same command makes only the missing runs.")
final class ReproduceCommand extends Subcommand {
  private static final String RULE =
      "Reproduced: within a factor of 2, or both at most 1e-8; rates within 15 points.";

  @Parameters(
      paramLabel = "PAPER",
      completionCandidates = Papers.class,
      description = "eopso, dmpsorh, cbmpso, eipso, dmpso-perl or all.")
  String name = "";

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "Runs of each cell; a few give a quick look (default: the paper's 25 to 50).")
  @Nullable Integer runs;

  @Mixin RunnerOptions runner = new RunnerOptions();
  @Mixin DataOption data = new DataOption();

  static final class Papers implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Paper.names().iterator();
    }
  }

  @Override
  int execute(Terminal terminal) throws IOException {
    data.apply();
    List<Paper> papers = Paper.named(name);
    // All are built first, so that bad input is refused before any run.
    List<Map<String, Study>> studies =
        papers.stream()
            .map(paper -> paper.studies(Objects.requireNonNullElse(runs, paper.runs())))
            .toList();
    Path root = root();
    List<Reproduction> results = new ArrayList<>();
    long failed = 0;
    for (int i = 0; i < papers.size(); i++) {
      Path folder = root.resolve(papers.get(i).name());
      for (Map.Entry<String, Study> study : studies.get(i).entrySet()) {
        failed += runner.run(study.getValue(), folder.resolve(study.getKey()), terminal).failed();
      }
      Reproduction result = papers.get(i).compare(folder);
      ReproductionFiles.write(folder, result);
      print(result, terminal.out());
      results.add(result);
    }
    if (papers.size() > 1) {
      ReproductionFiles.writeOverview(root, results);
    }
    Path shown = (papers.size() > 1 ? root : root.resolve(papers.get(0).name())).toAbsolutePath();
    terminal.out().println(RULE);
    terminal.out().println("Every value, as CSV and as a page:");
    terminal.out().println(shown.resolve(ReproductionFiles.CELLS));
    terminal.out().println(shown.resolve(ReproductionFiles.PAGE));
    return failed == 0 ? ExitStatus.SUCCESS : ExitStatus.FAILED;
  }

  private Path root() {
    String usual =
        "reproduce"
            + (data.cec2013 == null ? "" : "-cec2013")
            + (runs == null ? "" : "-" + runs + "-runs");
    return Objects.requireNonNullElse(runner.out, RunnerOptions.RESULTS.resolve(usual));
  }

  private static void print(Reproduction paper, PrintWriter out) {
    out.println(paper.headline());
    Table tally = new Table().row(row("", "values", Verdict::words));
    for (Protocol.Table table : paper.protocol().tables()) {
      tally.row(counts("Table " + table.number(), paper.cells(table)));
    }
    tally.row(counts("All", paper.cells())).print(out, "  ");
    Map<String, List<String>> columns = new LinkedHashMap<>();
    Reproduction.evaluations(paper.mainCells())
        .forEach(
            (column, used) ->
                columns.computeIfAbsent(used, absent -> new ArrayList<>()).add(column));
    Table evaluations = new Table().row("Evaluations a run", "in the main comparison");
    columns.forEach((used, names) -> evaluations.row(used, String.join(", ", names)));
    evaluations.print(out, "  ");
    paper.warnings().forEach(warning -> out.println("  Note: " + warning));
    out.println();
    out.flush();
  }

  private static String[] counts(String heading, List<Cell> cells) {
    return row(
        heading, String.valueOf(cells.size()), verdict -> String.valueOf(verdict.countIn(cells)));
  }

  private static String[] row(String heading, String total, Function<Verdict, String> entry) {
    return Stream.concat(Stream.of(heading, total), Arrays.stream(Verdict.values()).map(entry))
        .toArray(String[]::new);
  }
}
