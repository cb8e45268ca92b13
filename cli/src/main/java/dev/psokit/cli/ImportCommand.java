package dev.psokit.cli;

import dev.psokit.experiments.imports.CsvImport;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "import",
    description = "Add runs that were made elsewhere to a study, and report on all its runs.",
    footer = {
      "",
      "The file has a row for each run, with the columns algorithm, problem, dimension, and best_value or error. It may also have run, instance, evaluations and feasible."
    })
final class ImportCommand extends Subcommand {
  @Parameters(paramLabel = "RESULTS.csv", description = "The file of runs.")
  Path file = Path.of("");

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder of a study, or a new one.")
  Path folder = Path.of("");

  @Override
  int execute(Terminal terminal) {
    CsvImport done = CsvImport.add(file, folder);
    done.notices().forEach(terminal::notice);
    terminal.progress(
        "Runs imported into "
            + folder
            + ": "
            + done.added()
            + (done.repeated() == 0 ? "" : "; " + done.repeated() + " were there already"));
    new ReportOptions().write(folder, terminal);
    return ExitStatus.SUCCESS;
  }
}
