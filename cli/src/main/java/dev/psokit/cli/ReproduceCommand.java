package dev.psokit.cli;

import dev.psokit.experiments.reproduce.Reproduction;
import dev.psokit.experiments.reproduce.WrittenReproduction;
import dev.psokit.experiments.study.Study;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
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
      return Reproduction.names().iterator();
    }
  }

  @Override
  int execute(Terminal terminal) {
    data.apply();
    Reproduction whole = Reproduction.of(name);
    Reproduction papers = runs == null ? whole : whole.runs(runs);
    Path root = root();
    long failed = 0;
    for (Map.Entry<Path, Study> study : papers.studies(root).entrySet()) {
      failed += runner.run(study.getValue(), study.getKey(), terminal).failed();
    }
    WrittenReproduction written = papers.write(root);
    PrintWriter out = terminal.out();
    written.summary().lines().forEach(out::println);
    out.println("Every value, as CSV and as a page:");
    out.println(written.cells().toAbsolutePath());
    out.println(written.page().toAbsolutePath());
    return failed == 0 ? ExitStatus.SUCCESS : ExitStatus.FAILED;
  }

  private Path root() {
    String usual =
        "reproduce"
            + (data.cec2013 == null ? "" : "-cec2013")
            + (runs == null ? "" : "-" + runs + "-runs");
    return Objects.requireNonNullElse(runner.out, RunnerOptions.RESULTS.resolve(usual));
  }
}
