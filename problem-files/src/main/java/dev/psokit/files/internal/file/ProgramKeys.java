package dev.psokit.files.internal.file;

import dev.psokit.core.internal.Limits;
import dev.psokit.files.internal.program.Command;
import dev.psokit.files.internal.program.Program;
import dev.psokit.files.internal.yaml.YamlMap;
import dev.psokit.files.internal.yaml.YamlValue;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** Reads the keys of an objective that is a program. */
final class ProgramKeys {
  private ProgramKeys() {}

  static Source read(
      YamlValue value, Path folder, DeclaredVariables declared, Vocabulary vocabulary) {
    YamlMap keys = value.map("command", "constraints", "timeout");
    YamlValue words = keys.get("command");
    Command command =
        words.check(
            () ->
                new Command(
                    words.items().stream().map(ProgramKeys::word).toList(),
                    folder,
                    declared.variables()));
    int constraints = keys.find("constraints").map(n -> n.whole(0, Limits.DIMENSION)).orElse(0);
    Duration timeout =
        keys.find("timeout")
            .map(t -> t.as(text -> Durations.parse("the value", text)))
            .orElse(null);
    Program program = new Program(command, constraints, timeout);
    return new Source(
        List.of(),
        machine -> program.newObjective(),
        true,
        constraints,
        "command " + command + " with " + constraints + " constraints",
        command.files(),
        Optional.empty());
  }

  /** YAML reads a placeholder without quotes as a mapping with one key and no value. */
  private static String word(YamlValue item) {
    if (item.isMap() && item.entries().size() == 1 && item.entries().get(0).isEmpty()) {
      return "{" + item.entries().get(0).key() + "}";
    }
    return item.verbatim();
  }
}
