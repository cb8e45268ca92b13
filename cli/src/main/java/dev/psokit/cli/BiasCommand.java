package dev.psokit.cli;

import dev.psokit.experiments.bias.internal.BiasFiles;
import dev.psokit.experiments.bias.internal.BiasStudy;
import dev.psokit.experiments.bias.internal.Contrast;
import dev.psokit.experiments.bias.internal.Finding;
import dev.psokit.experiments.bias.internal.Ratio;
import dev.psokit.experiments.report.internal.analysis.Words;
import dev.psokit.experiments.study.Study;
import dev.psokit.experiments.study.StudyResult;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "bias",
    description =
        "Find out whether algorithms do better when the optimum is at the centre or on the diagonal.",
    footer = "%nAfter an interruption the same command makes only the missing runs.")
final class BiasCommand extends Subcommand {
  @Option(
      names = "--algorithms",
      required = true,
      split = ",",
      paramLabel = "A",
      completionCandidates = Candidates.OfAlgorithms.class,
      description = "The algorithms to test, built in or from a plug-in.")
  List<String> algorithms = new ArrayList<>();

  @Option(
      names = "--runs",
      paramLabel = "N",
      description =
          "Runs on each function, at each place of the optimum (default: " + BiasStudy.RUNS + ").")
  int runs = BiasStudy.RUNS;

  @Option(
      names = "--set",
      paramLabel = "A.KEY=VALUE",
      description = "A parameter of the algorithm A. Repeatable.")
  List<String> assignments = new ArrayList<>();

  @Mixin RunnerOptions runner = new RunnerOptions();

  @Override
  int execute(Terminal terminal) throws IOException {
    Study study = BiasStudy.of(AlgorithmEntries.of(algorithms, assignments), runs);
    Path folder = runner.folder("bias", study);
    StudyResult result = runner.run(study, folder, terminal);
    List<Finding> findings = Finding.in(result.folder());
    new BiasFiles(findings).write(folder);
    PrintWriter out = terminal.out();
    print(findings, out);
    out.println();
    out.println("Chart and errors:");
    out.println(folder.resolve(BiasFiles.PAGE).toAbsolutePath());
    return result.failed() == 0 ? ExitStatus.SUCCESS : ExitStatus.FAILED;
  }

  private static void print(List<Finding> findings, PrintWriter out) {
    Table verdicts = new Table();
    findings.forEach(finding -> verdicts.row(finding.label(), finding.verdict(), finding.remark()));
    verdicts.print(out, "");
    out.println();
    out.println(
        "Geometric mean of the error ratios between places of the optimum (and p). Above 10 counts.");
    Table ratios = new Table().row(row("", Contrast::words));
    findings.forEach(
        finding -> ratios.row(row(finding.label(), contrast -> text(finding.ratio(contrast)))));
    ratios.print(out, "");
  }

  private static String text(Ratio ratio) {
    return ratio.text() + " (" + Words.p(ratio.p()) + ")";
  }

  private static String[] row(String heading, Function<Contrast, String> entry) {
    return Stream.concat(Stream.of(heading), Arrays.stream(Contrast.values()).map(entry))
        .toArray(String[]::new);
  }
}
