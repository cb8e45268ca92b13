package dev.psokit.cli;

import dev.psokit.core.InvalidInputException;
import dev.psokit.experiments.report.Report;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "report",
    description = "Make a study's report and tables again from its stored runs.")
final class ReportCommand extends Subcommand {
  @Parameters(
      paramLabel = "DIR",
      description = "The study's folder, or that of a jMetal experiment.")
  Path folder = Path.of("");

  @Option(
      names = "--without",
      paramLabel = "LABEL,...",
      description = "Leave these algorithms out of the report. Their runs stay.")
  List<String> without = new ArrayList<>();

  @Mixin ReportOptions report = new ReportOptions();

  @Override
  int execute(Terminal terminal) {
    Report chosen = Report.of(folder);
    for (String labels : without) {
      chosen = without(chosen, labels);
    }
    report.write(chosen, terminal);
    return ExitStatus.SUCCESS;
  }

  /** A label may have a comma of its own, so the whole text is tried first. */
  private static Report without(Report report, String labels) {
    try {
      return report.without(labels);
    } catch (InvalidInputException notOneLabel) {
      return report.without(labels.split(",", -1));
    }
  }
}
