package dev.psokit.experiments.tune.internal;

import dev.psokit.core.plugin.Domain;
import dev.psokit.core.plugin.Domain.Choices;
import dev.psokit.core.plugin.Domain.Subsets;
import dev.psokit.core.plugin.Parameter;
import java.util.List;
import java.util.Optional;

/**
 * One thing that tuning draws: a number, a choice, or whether a subset has a member.
 *
 * @param range an interval or choices
 */
public record TunedAxis(Parameter<?> parameter, Optional<String> member, Domain range) {
  static final String YES = "yes";
  private static final Choices MEMBERSHIP = new Choices(List.of("no", YES));

  /** The axes of a parameter over a range. */
  static List<TunedAxis> of(Parameter<?> parameter, Domain range) {
    return range instanceof Subsets subsets
        ? subsets.names().stream()
            .map(name -> new TunedAxis(parameter, Optional.of(name), MEMBERSHIP))
            .toList()
        : List.of(new TunedAxis(parameter, Optional.empty(), range));
  }

  /** The parameter's name, and the member's if there is one. */
  public String name() {
    return parameter.name() + member.map(name -> ": " + name).orElse("");
  }

  /** The value on this axis, given the parameter's. */
  String coordinate(String value) {
    return member
        .map(name -> MEMBERSHIP.names().get(List.of(value.split("\\+")).contains(name) ? 1 : 0))
        .orElse(value);
  }
}
