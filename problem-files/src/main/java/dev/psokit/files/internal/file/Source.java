package dev.psokit.files.internal.file;

import dev.psokit.core.internal.Limits;
import dev.psokit.core.problem.Objective;
import dev.psokit.core.problem.Variable;
import dev.psokit.files.internal.formula.Formula;
import dev.psokit.files.internal.program.Command;
import dev.psokit.files.internal.program.Program;
import dev.psokit.files.internal.yaml.YamlMap;
import dev.psokit.files.internal.yaml.YamlValue;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/**
 * Where a problem file's objective comes from: a formula, or a program.
 *
 * @param constraints how many constraint values come with the objective
 * @param definition text that differs whenever the function does
 * @param files the files beside the problem file that it needs
 */
record Source(
    Supplier<Objective> objectives, int constraints, String definition, List<Path> files) {
  static Source of(Formula formula) {
    Supplier<Objective> objectives =
        () -> {
          ToDoubleFunction<double[]> function = formula.newFunction();
          return (point, constraints) -> function.applyAsDouble(point);
        };
    return new Source(objectives, 0, formula.toString(), List.of());
  }

  static Source ofProgram(YamlValue value, Path folder, List<Variable> variables) {
    YamlMap keys = value.map("command", "constraints", "timeout");
    YamlValue words = keys.get("command");
    Command command =
        words.check(
            () ->
                new Command(words.items().stream().map(Source::word).toList(), folder, variables));
    int constraints = keys.find("constraints").map(n -> n.whole(0, Limits.DIMENSION)).orElse(0);
    Duration timeout =
        keys.find("timeout")
            .map(t -> t.as(text -> Durations.parse("the value", text)))
            .orElse(null);
    return new Source(
        new Program(command, constraints, timeout)::newObjective,
        constraints,
        "command " + command + " with " + constraints + " constraints",
        command.files());
  }

  /** YAML reads a placeholder without quotes as a mapping with one key and no value. */
  private static String word(YamlValue item) {
    if (item.isMap() && item.entries().size() == 1 && item.entries().get(0).isEmpty()) {
      return "{" + item.entries().get(0).key() + "}";
    }
    return item.verbatim();
  }
}
