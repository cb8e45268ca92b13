package dev.psokit.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The options that may stand before or after any subcommand. */
final class SharedOptions {
  @Option(
      names = "--plugins",
      paramLabel = "PATH",
      order = 100,
      description = "A jar of algorithms or problems, or a folder of them. Repeatable.")
  List<Path> plugins = new ArrayList<>();

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = 101,
      description = "Show this help.")
  boolean help;
}
