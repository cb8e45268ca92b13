package dev.psokit.experiments.study.internal;

import dev.psokit.core.Algorithms;
import dev.psokit.core.Optimizer;
import dev.psokit.core.plugin.AlgorithmPlugin;
import dev.psokit.core.plugin.Parameter;
import dev.psokit.core.plugin.Settings;
import dev.psokit.experiments.Budget;
import dev.psokit.experiments.store.internal.AlgorithmRecord;
import dev.psokit.experiments.store.internal.CodeRecord;
import dev.psokit.experiments.study.internal.code.CodeDigest;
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

  /**
   * A stored algorithm with the stored values, even where a default has changed since. Another
   * revision gets only those that were given and that it still has.
   */
  static Contender of(AlgorithmRecord stored) {
    AlgorithmPlugin plugin = Algorithms.named(stored.name());
    Map<String, String> given = new LinkedHashMap<>(stored.parameters());
    given.keySet().retainAll(stored.given());
    if (plugin.revision() != stored.revision()) {
      given.keySet().retainAll(plugin.parameters().stream().map(Parameter::name).toList());
    } else {
      stored
          .parameters()
          .forEach(
              (name, value) -> {
                if (!value.equals(settings(plugin, given).asText().get(name))) {
                  given.put(name, value);
                }
              });
    }
    return new Contender(stored.label(), plugin, given, stored.budget());
  }

  /** Refuses a problem on which it cannot run. Evaluates nothing. */
  public void check(DoubleProblem problem) {
    builder(problem).seed(0).build();
  }

  /**
   * Notices are dropped: the stored run says whether it is feasible and what failed. So are a
   * program's folders, of which a study would leave thousands.
   */
  Optimizer.Builder builder(DoubleProblem problem) {
    Optimizer.Builder builder =
        Optimizer.builder(plugin, problem).onNotice(text -> {}).keepFolders(false);
    given.forEach(builder::set);
    budget
        .evaluationsIn(problem.numberOfVariables())
        .ifPresentOrElse(builder::maxEvaluations, () -> builder.maxIterations(budget.amount()));
    return builder;
  }

  AlgorithmRecord describe(String tag) {
    Settings settings = settings(plugin, given);
    return new AlgorithmRecord(
        label,
        tag,
        plugin.name(),
        plugin.revision(),
        CodeRecord.of(CodeDigest.ofAlgorithm(plugin, settings.asText().values())),
        false,
        settings.asText(),
        List.copyOf(given.keySet()),
        budget,
        plugin.summary(),
        plugin.citation(),
        plugin.caveat(settings));
  }

  /** The plug-in's defaults, but for the values that are given. */
  public static Settings settings(AlgorithmPlugin plugin, Map<String, String> given) {
    Settings settings = Settings.of(plugin);
    for (Map.Entry<String, String> parameter : given.entrySet()) {
      settings = settings.with(parameter.getKey(), parameter.getValue());
    }
    return settings;
  }
}
