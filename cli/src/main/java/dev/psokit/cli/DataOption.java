package dev.psokit.cli;

import dev.psokit.core.InvalidInputException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that name benchmark data which PSOKit may not ship. */
final class DataOption {
  @Option(
      names = "--cec2013-data",
      paramLabel = "DIR",
      order = 90,
      description = "The folder of the official CEC 2013 data, in place of generated data.")
  @Nullable Path cec2013;

  @Option(
      names = "--cec2017-data",
      paramLabel = "DIR",
      order = 91,
      description = "The same for CEC 2017.")
  @Nullable Path cec2017;

  @Option(
      names = "--cec2022-data",
      paramLabel = "DIR",
      order = 92,
      description = "The same for CEC 2022.")
  @Nullable Path cec2022;

  /** Sets the system properties from which the problems take their folders. */
  void apply() {
    apply("cec2013", cec2013, "shift_data.txt");
    apply("cec2017", cec2017, "shift_data_1.txt");
    apply("cec2022", cec2022, "shift_data_1.txt");
  }

  private static void apply(String suite, @Nullable Path folder, String sample) {
    if (folder != null) {
      if (!Files.isDirectory(folder)) {
        throw new InvalidInputException(
            "--%s-data %s is not a folder; name the one that holds %s"
                .formatted(suite, folder, sample));
      }
      System.setProperty("psokit." + suite + ".data", folder.toAbsolutePath().toString());
    }
  }
}
