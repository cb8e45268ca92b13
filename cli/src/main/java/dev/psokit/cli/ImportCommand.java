package dev.psokit.cli;

import dev.psokit.experiments.imports.CsvImport;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "import",
    description = "Add runs that were made elsewhere to a study, and report on all its runs.",
    footer = {
      "",
      "A table has a row for each run, with the columns algorithm, problem, dimension, and best_value or error. It may also have run, instance, evaluations and feasible.",
      "A jMetal experiment's folder has data/ALGORITHM/PROBLEM/FUN0.csv and so on.",
      "The files of CEC 2017 and 2022 are named ALGORITHM_FUNCTION_DIMENSION.txt."
    })
final class ImportCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description =
          "A table, a jMetal experiment's folder, or a competition's files or their folder.")
  List<Path> paths = new ArrayList<>();

  @Option(
      names = "--replace",
      description = "Drop what was imported before for the same algorithm on the same problem.")
  boolean replace;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder of a study, or a new one.")
  Path folder = Path.of("");

  @Override
  int execute(Terminal terminal) {
    CsvImport done = replace ? CsvImport.replace(paths, folder) : CsvImport.add(paths, folder);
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
