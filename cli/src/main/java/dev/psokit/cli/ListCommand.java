package dev.psokit.cli;

import dev.psokit.core.internal.Names;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "list", description = "List the algorithms and problems, those of plug-ins too.")
final class ListCommand extends Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "algorithms|problems",
      description = "Only this kind, one on each line.")
  @Nullable String kind;

  @Override
  int execute(Terminal terminal) {
    List<Listing.Kind> kinds = List.of(Listing.Kind.ALGORITHMS, Listing.Kind.PROBLEMS);
    Listing.print(
        kind == null ? Listing.Kind.ALL : Names.find("list", kind, kinds, Names::of),
        terminal.out());
    return ExitStatus.SUCCESS;
  }
}
