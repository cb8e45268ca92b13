package dev.psokit.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The entry point of the psokit command. */
public final class Main {
  private Main() {}

  /** Runs the command and exits with its status. */
  public static void main(String[] args) {
    Terminal terminal = Terminal.system();
    // What a plug-in or an objective prints must not end up among the results.
    System.setOut(System.err);
    String home = System.getProperty("psokit.home");
    System.exit(run(terminal, home == null ? null : Path.of(home, "plugins"), args));
  }

  /** Where {@link UsersJMetal} enters its copy of the command, with the JDK's types alone. */
  static int runAgain(Object[] terminal, @Nullable Path pluginFolder, String[] args) {
    return run(Terminal.of(terminal), pluginFolder, args);
  }

  static int run(Terminal terminal, @Nullable Path pluginFolder, String... args) {
    int status;
    try (PluginJars plugins = new PluginJars(terminal, pluginFolder)) {
      status = dispatch(terminal, plugins, args);
    } catch (Exception | LinkageError | VirtualMachineError e) {
      status = ExitStatus.report(e, terminal);
    }
    if (terminal.lostResults() && status == ExitStatus.SUCCESS) {
      terminal.notice("standard output could not be written");
      return ExitStatus.FAILED;
    }
    return status;
  }

  private static int dispatch(Terminal terminal, PluginJars plugins, String[] args)
      throws Exception {
    Listing.Kind kind = Listing.plainRequest(args);
    if (kind == null) {
      return CommandParser.execute(terminal, plugins, args);
    }
    // Starting the parser takes longer than the listing itself.
    OptionalInt elsewhere = plugins.install(List.of(), args);
    if (elsewhere.isPresent()) {
      return elsewhere.getAsInt();
    }
    Listing.print(kind, terminal.out());
    return ExitStatus.SUCCESS;
  }
}
