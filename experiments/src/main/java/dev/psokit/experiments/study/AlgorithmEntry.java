package dev.psokit.experiments.study;

import dev.psokit.core.Algorithms;
import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.Limits;
import dev.psokit.core.internal.Names;
import dev.psokit.core.internal.Numbers;
import dev.psokit.core.plugin.AlgorithmPlugin;
import dev.psokit.core.plugin.Parameter;
import dev.psokit.core.plugin.Settings;
import dev.psokit.experiments.Budget;
import dev.psokit.experiments.store.internal.StudyLimits;
import dev.psokit.experiments.study.internal.Contender;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An algorithm as it takes part in a study. Immutable: each method returns a changed copy, and
 * refuses a bad value at once with an {@link InvalidInputException}.
 *
 * <pre>{@code
 * AlgorithmEntry.of("eopso").label("EOPSO").set("swarm-size", 20).sweep("jumping-rate", 0.1, 0.5);
 * }</pre>
 */
public final class AlgorithmEntry {

  private final AlgorithmPlugin plugin;
  private final String label;
  private final Map<String, Values> parameters;
  private final @Nullable Budget budget;

  private record Values(List<String> texts, boolean swept) {}

  private AlgorithmEntry(
      AlgorithmPlugin plugin,
      String label,
      Map<String, Values> parameters,
      @Nullable Budget budget) {
    this.plugin = plugin;
    this.label = label;
    this.parameters = parameters;
    this.budget = budget;
  }

  /** The algorithm of this name on the class path, with its defaults and its name as its label. */
  public static AlgorithmEntry of(String name) {
    return of(Algorithms.named(name));
  }

  /** An algorithm of your own, which need not be listed as a service. */
  public static AlgorithmEntry of(AlgorithmPlugin plugin) {
    return new AlgorithmEntry(plugin, plugin.name(), Map.of(), null);
  }

  /** Names it in tables and charts. A study's labels must differ. */
  public AlgorithmEntry label(String text) {
    return new AlgorithmEntry(plugin, StudyLimits.label("label", text), parameters, budget);
  }

  /** Sets a parameter, in place of any earlier value or sweep of it. */
  public AlgorithmEntry set(String parameter, String value) {
    return with(parameter, List.of(value), false);
  }

  /** Sets a numeric parameter. */
  public AlgorithmEntry set(String parameter, double value) {
    return set(parameter, Numbers.text(value));
  }

  /**
   * Enters the algorithm once for each value, with {@code parameter=value} added to its label.
   * Several sweeps give every combination.
   */
  public AlgorithmEntry sweep(String parameter, String... values) {
    return with(parameter, List.of(values), true);
  }

  /** Sweeps a numeric parameter. */
  public AlgorithmEntry sweep(String parameter, double... values) {
    return with(parameter, Arrays.stream(values).mapToObj(Numbers::text).toList(), true);
  }

  /** Gives it a budget of its own, in place of the study's. */
  public AlgorithmEntry budget(Budget own) {
    return new AlgorithmEntry(plugin, label, parameters, own);
  }

  private AlgorithmEntry with(String parameter, List<String> values, boolean swept) {
    String name =
        Names.find(plugin.name() + " parameter", parameter, plugin.parameters(), Parameter::name)
            .name();
    Limits.check("the number of values of " + name, values.size(), 1, StudyLimits.ALGORITHMS);
    Set<String> texts = new LinkedHashSet<>();
    for (String value : values) {
      if (!texts.add(Settings.of(plugin).with(name, value).asText().get(name))) {
        throw new InvalidInputException(name + " is swept over " + value + " twice; drop one");
      }
    }
    Map<String, Values> changed = new LinkedHashMap<>(parameters);
    changed.put(name, new Values(List.copyOf(texts), swept));
    long size =
        changed.values().stream()
            .mapToLong(all -> all.texts().size())
            .reduce(1, Math::multiplyExact);
    Limits.check("the size of the sweep of " + label, size, 1, StudyLimits.ALGORITHMS);
    return new AlgorithmEntry(plugin, label, changed, budget);
  }

  /** One contender for each combination of swept values. */
  List<Contender> contenders(Budget ofStudy) {
    Budget chosen = budget == null ? ofStudy : budget;
    List<Contender> all = List.of(new Contender(label, plugin, Map.of(), chosen));
    for (Map.Entry<String, Values> parameter : parameters.entrySet()) {
      List<Contender> extended = new ArrayList<>();
      for (Contender partial : all) {
        for (String value : parameter.getValue().texts()) {
          Map<String, String> given = new LinkedHashMap<>(partial.given());
          given.put(parameter.getKey(), value);
          String suffix =
              parameter.getValue().swept() ? " " + parameter.getKey() + "=" + value : "";
          extended.add(new Contender(partial.label() + suffix, plugin, given, chosen));
        }
      }
      all = extended;
    }
    return all;
  }
}
