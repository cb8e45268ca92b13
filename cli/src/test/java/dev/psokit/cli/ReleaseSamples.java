package dev.psokit.cli;

import dev.psokit.core.Algorithms;
import dev.psokit.core.plugin.AlgorithmPlugin;
import dev.psokit.core.plugin.Parameter;
import dev.psokit.core.plugin.Settings;
import dev.psokit.problems.Problems;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * Writes what {@link ReleasedCommandTest} holds later releases to. Run it on the release's own jar:
 * {@code java -cp psokit.jar ReleaseSamples.java FOLDER}.
 */
final class ReleaseSamples {
  private ReleaseSamples() {}

  public static void main(String[] args) throws IOException, ReflectiveOperationException {
    Path folder = Path.of(args[0]);
    // By reflection, as a source file that is launched shares no package with the jar.
    Method method =
        Class.forName("dev.psokit.cli.CommandParser").getDeclaredMethod("grammar", String.class);
    method.setAccessible(true);
    CommandLine grammar = (CommandLine) method.invoke(null, "");
    List<String> arguments =
        new ArrayList<>(List.of("command,argument,values,repeatable,required"));
    describe(grammar, arguments);
    grammar.getSubcommands().values().forEach(command -> describe(command, arguments));
    Files.write(folder.resolve("arguments.csv"), arguments);

    List<String> parameters = new ArrayList<>(List.of("algorithm,parameter,default"));
    for (AlgorithmPlugin plugin : Algorithms.all()) {
      for (Parameter<?> parameter : plugin.parameters()) {
        parameters.add(String.join(",", plugin.name(), parameter.name(), text(plugin, parameter)));
      }
    }
    Files.write(folder.resolve("parameters.csv"), parameters);

    List<String> problems = new ArrayList<>(Problems.suites().keySet());
    Problems.all().forEach(problem -> problems.add(problem.name()));
    Files.write(folder.resolve("problems.txt"), problems);
  }

  /** A part's parameter is not among the settings until its part is chosen, or it is given. */
  private static <T> String text(AlgorithmPlugin plugin, Parameter<T> parameter) {
    Settings defaults = Settings.of(plugin);
    return defaults.with(parameter, defaults.get(parameter)).asText().get(parameter.name());
  }

  private static void describe(CommandLine command, List<String> rows) {
    for (ArgSpec argument : command.getCommandSpec().args()) {
      List<String> names =
          argument instanceof OptionSpec option
              ? List.of(option.names())
              : List.of("#" + ((PositionalParamSpec) argument).index().min());
      for (String name : names) {
        rows.add(
            String.join(
                ",",
                command.getCommandName(),
                name,
                argument.arity().toString(),
                String.valueOf(argument.isMultiValue()),
                String.valueOf(argument.required())));
      }
    }
  }
}
