package dev.psokit.experiments.study.internal;

import dev.psokit.core.Algorithms;
import dev.psokit.core.Optimizer;
import dev.psokit.core.plugin.AlgorithmPlugin;
import dev.psokit.core.plugin.Settings;
import dev.psokit.experiments.Budget;
import dev.psokit.experiments.store.internal.AlgorithmRecord;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/**
 * An algorithm with one value for each parameter.
 *
 * @param given the parameters that are not left at their defaults
 */
public record Contender(
    String label, AlgorithmPlugin plugin, Map<String, String> given, Budget budget) {

  /** A stored algorithm with the stored values, even where a default has changed since. */
  static Contender of(AlgorithmRecord stored) {
    AlgorithmPlugin plugin = Algorithms.named(stored.name());
    Map<String, String> given = new LinkedHashMap<>(stored.parameters());
    given.keySet().retainAll(stored.given());
    for (Map.Entry<String, String> parameter : stored.parameters().entrySet()) {
      if (!parameter.getValue().equals(values(plugin, given).get(parameter.getKey()))) {
        given.put(parameter.getKey(), parameter.getValue());
      }
    }
    return new Contender(stored.label(), plugin, given, stored.budget());
  }

  /** Notices are dropped: the stored run says whether it is feasible and what failed. */
  Optimizer optimizer(DoubleProblem problem, long seed) {
    Optimizer.Builder builder = Optimizer.builder(plugin, problem).seed(seed).onNotice(text -> {});
    given.forEach(builder::set);
    budget
        .evaluationsIn(problem.numberOfVariables())
        .ifPresentOrElse(builder::maxEvaluations, () -> builder.maxIterations(budget.amount()));
    return builder.build();
  }

  AlgorithmRecord describe(String tag) {
    return new AlgorithmRecord(
        label,
        tag,
        plugin.name(),
        values(plugin, given),
        List.copyOf(given.keySet()),
        budget,
        plugin.summary(),
        plugin.citation(),
        plugin.caveat());
  }

  private static Map<String, String> values(AlgorithmPlugin plugin, Map<String, String> given) {
    Settings settings = Settings.of(plugin);
    for (Map.Entry<String, String> parameter : given.entrySet()) {
      settings = settings.with(parameter.getKey(), parameter.getValue());
    }
    return settings.asText();
  }
}
