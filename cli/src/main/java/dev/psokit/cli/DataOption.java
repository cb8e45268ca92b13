package dev.psokit.cli;

import dev.psokit.core.InvalidInputException;
import dev.psokit.problems.internal.cec.Cec2013Data;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that names benchmark data which PSOKit may not ship. */
final class DataOption {
  @Option(
      names = "--cec2013-data",
      paramLabel = "DIR",
      order = 90,
      description = "The folder of the official CEC 2013 data, in place of generated data.")
  @Nullable Path folder;

  void apply() {
    if (folder != null) {
      if (!Files.isDirectory(folder)) {
        throw new InvalidInputException(
            "--cec2013-data "
                + folder
                + " is not a folder; name the one that holds shift_data.txt");
      }
      System.setProperty(Cec2013Data.PROPERTY, folder.toAbsolutePath().toString());
    }
  }
}
