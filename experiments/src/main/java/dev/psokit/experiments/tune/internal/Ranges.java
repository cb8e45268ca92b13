package dev.psokit.experiments.tune.internal;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.Numbers;
import dev.psokit.core.plugin.AlgorithmPlugin;
import dev.psokit.core.plugin.Domain;
import dev.psokit.core.plugin.Domain.Choices;
import dev.psokit.core.plugin.Domain.Interval;
import dev.psokit.core.plugin.Parameter;
import dev.psokit.core.plugin.Settings;
import java.util.Arrays;
import java.util.List;

/** The range of a parameter that a user names for tuning. */
final class Ranges {
  private Ranges() {}

  /** The declared range; or all choices, even of a parameter that is not tuned unless named. */
  static Domain of(Parameter<?> parameter) {
    if (parameter.tuning().isEmpty() && parameter.domain() instanceof Interval) {
      throw new InvalidInputException(
          "%1$s has no range for tuning; give one, as in %1$s=LOW..HIGH".formatted(parameter));
    }
    return parameter.tuning().orElse(parameter.domain());
  }

  /** Reads {@code 0.1..2}, which keeps a declared log scale where it can, or {@code a/b/c}. */
  static Domain read(AlgorithmPlugin plugin, Parameter<?> parameter, String text) {
    String name = parameter.name();
    String[] ends = text.split("\\.\\.", -1);
    if (ends.length == 2 && parameter.domain() instanceof Interval) {
      double least = Numbers.real("the lower end of " + name, ends[0]);
      double most = Numbers.real("the upper end of " + name, ends[1]);
      boolean log = parameter.tuning().orElse(null) instanceof Interval own && own.logarithmic();
      Parameter<?> ranged =
          log && least > 0 ? parameter.tunedOnLogScale(least, most) : parameter.tuned(least, most);
      return ranged.tuning().orElseThrow();
    }
    if (!text.contains("/")) {
      throw new InvalidInputException(
          "the range of %s must be LOW..HIGH, or values such as A/B/C, not '%s'"
              .formatted(name, text));
    }
    List<String> values =
        Arrays.stream(text.split("/", -1))
            .map(value -> Settings.of(plugin).with(name, value).asText().get(name))
            .toList();
    return new Choices(values);
  }
}
