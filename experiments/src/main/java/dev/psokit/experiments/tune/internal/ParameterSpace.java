package dev.psokit.experiments.tune.internal;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.Names;
import dev.psokit.core.plugin.AlgorithmPlugin;
import dev.psokit.core.plugin.Domain;
import dev.psokit.core.plugin.Domain.Subsets;
import dev.psokit.core.plugin.Parameter;
import dev.psokit.core.plugin.RandomStream;
import dev.psokit.core.plugin.Settings;
import dev.psokit.experiments.study.internal.Contender;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/**
 * The settings among which tuning chooses.
 *
 * @param fixed the values that every candidate has, by parameter
 */
public record ParameterSpace(
    AlgorithmPlugin plugin, Map<String, String> fixed, List<TunedAxis> axes) {
  /** A condition can be any code, so whether it ever holds is found by drawing. */
  private static final int PROBES = 1000;

  /** The space of the parameters that are asked for, or of all that declare a range if none is. */
  public static ParameterSpace of(
      AlgorithmPlugin plugin, Map<String, String> fixed, List<String> asked) {
    List<TunedAxis> axes = asked.isEmpty() ? declared(plugin, fixed) : named(plugin, fixed, asked);
    Set<String> counting = new ParameterSpace(plugin, fixed, axes).axesThatCanCount();
    for (TunedAxis axis : axes) {
      if (!asked.isEmpty() && !counting.contains(axis.name())) {
        throw new InvalidInputException(
            "%s counts only when %s; set or tune that too, or leave it out"
                .formatted(axis.parameter(), axis.parameter().condition().orElseThrow()));
      }
    }
    if (counting.isEmpty()) {
      throw new InvalidInputException(
          plugin.name()
              + " has no parameter left to tune; 'psokit describe' lists those that it declares");
    }
    return new ParameterSpace(
        plugin, fixed, axes.stream().filter(axis -> counting.contains(axis.name())).toList());
  }

  private static List<TunedAxis> declared(AlgorithmPlugin plugin, Map<String, String> fixed) {
    List<TunedAxis> axes = new ArrayList<>();
    for (Parameter<?> parameter : plugin.parameters()) {
      if (!fixed.containsKey(parameter.name())) {
        parameter.tuning().ifPresent(range -> axes.addAll(TunedAxis.of(parameter, range)));
      }
    }
    return axes;
  }

  private static List<TunedAxis> named(
      AlgorithmPlugin plugin, Map<String, String> fixed, List<String> asked) {
    Map<Parameter<?>, List<TunedAxis>> found = new HashMap<>();
    for (String text : asked) {
      String[] sides = text.split("=", 2);
      Parameter<?> parameter =
          Names.find(plugin.name() + " parameter", sides[0], plugin.parameters(), Parameter::name);
      if (fixed.containsKey(parameter.name())) {
        throw new InvalidInputException(parameter + " is both set and tuned; drop one");
      }
      Domain range =
          sides.length == 1 ? Ranges.of(parameter) : Ranges.read(plugin, parameter, sides[1]);
      if (found.put(parameter, TunedAxis.of(parameter, range)) != null) {
        throw new InvalidInputException(parameter + " is named twice; drop one");
      }
    }
    return plugin.parameters().stream()
        .flatMap(parameter -> found.getOrDefault(parameter, List.of()).stream())
        .toList();
  }

  private Set<String> axesThatCanCount() {
    RandomStream random = RandomStream.seeded(0);
    Set<String> names = new HashSet<>();
    for (int i = 0; i < PROBES && names.size() < axes.size(); i++) {
      names.addAll(candidate(axis -> Model.uniform(axis, random)).coordinates().keySet());
    }
    return names;
  }

  /** The defaults, with the fixed values. */
  public Candidate defaults() {
    return new Candidate(fixed, coordinates(settings(fixed)));
  }

  /** The candidate with these coordinates, less those that do not count in it. */
  Candidate candidate(Function<TunedAxis, String> coordinate) {
    Map<String, String> given = new LinkedHashMap<>(fixed);
    for (TunedAxis axis : axes) {
      String name = axis.parameter().name();
      String value = coordinate.apply(axis);
      if (axis.member().isPresent()) {
        String earlier = given.getOrDefault(name, Subsets.NONE);
        String start = earlier.equals(Subsets.NONE) ? "" : earlier + "+";
        value = value.equals(TunedAxis.YES) ? start + axis.member().get() : earlier;
      }
      given.put(name, value);
    }
    Settings drawn = settings(given);
    for (TunedAxis axis : axes) {
      if (!drawn.isActive(axis.parameter())) {
        given.remove(axis.parameter().name());
      }
    }
    return new Candidate(given, coordinates(drawn));
  }

  private Map<String, String> coordinates(Settings settings) {
    Map<String, String> values = settings.asText();
    Map<String, String> coordinates = new LinkedHashMap<>();
    for (TunedAxis axis : axes) {
      if (settings.isActive(axis.parameter())) {
        String value = Objects.requireNonNull(values.get(axis.parameter().name()));
        coordinates.put(axis.name(), axis.coordinate(value));
      }
    }
    return coordinates;
  }

  Settings settings(Map<String, String> given) {
    return Contender.settings(plugin, given);
  }
}
