package dev.psokit.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(name = "completion", description = "Print the completion script for bash.")
final class CompletionCommand extends Subcommand {
  @Override
  int execute(Terminal terminal) {
    terminal.out().print(AutoComplete.bash("psokit", CommandParser.grammar("")));
    return ExitStatus.SUCCESS;
  }
}
