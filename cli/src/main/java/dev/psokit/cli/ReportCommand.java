package dev.psokit.cli;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "report",
    description = "Make a study's report and tables again from its stored runs.")
final class ReportCommand extends Subcommand {
  @Parameters(paramLabel = "DIR", description = "The study's folder.")
  Path folder = Path.of("");

  @Mixin ReportOptions report = new ReportOptions();

  @Override
  int execute(Terminal terminal) {
    report.write(folder, terminal);
    return ExitStatus.SUCCESS;
  }
}
