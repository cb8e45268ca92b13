package dev.psokit.cli;

import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** One verb of the command. {@link CommandParser} lists them all and fills in their options. */
@Command(abbreviateSynopsis = true, sortOptions = false)
abstract class Subcommand {
  @Mixin SharedOptions shared = new SharedOptions();

  /** Does the work, with the user's plug-ins in place, and returns an {@link ExitStatus}. */
  abstract int execute(Terminal terminal) throws IOException;
}
