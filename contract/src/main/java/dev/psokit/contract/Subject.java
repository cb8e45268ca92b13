package dev.psokit.contract;

import dev.psokit.core.Optimizer;
import dev.psokit.core.plugin.AlgorithmPlugin;
import dev.psokit.core.plugin.Domain;
import dev.psokit.core.plugin.Settings;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.uma.jmetal.problem.Problem;

/** An algorithm under test, with the parameters that are not at their defaults. */
record Subject(AlgorithmPlugin plugin, Map<String, String> settings) {
  static final int BUDGET = 1_237;

  static Stream<Subject> variantsOf(AlgorithmPlugin plugin) {
    Map<String, String> defaults = Settings.of(plugin).asText();
    Stream<Subject> others =
        plugin.parameters().stream()
            .filter(parameter -> Set.of("variant", "update").contains(parameter.name()))
            .flatMap(
                parameter ->
                    (parameter.domain() instanceof Domain.Choices choices
                            ? choices.names().stream()
                            : Stream.<String>empty())
                        .filter(value -> !value.equals(defaults.get(parameter.name())))
                        .map(value -> new Subject(plugin, Map.of(parameter.name(), value))));
    return Stream.concat(Stream.of(new Subject(plugin, Map.of())), others);
  }

  /** A quiet, seeded builder without a budget. */
  Optimizer.Builder unlimited(Problem<?> problem) {
    Optimizer.Builder builder = Optimizer.builder(plugin, problem).seed(7).onNotice(notice -> {});
    settings.forEach(builder::set);
    return builder;
  }

  /** The same with a prime budget, which ends inside a generation of any size. */
  Optimizer.Builder builder(Problem<?> problem) {
    return unlimited(problem).maxEvaluations(BUDGET);
  }

  @Override
  public String toString() {
    return plugin.name() + (settings.isEmpty() ? "" : settings.toString());
  }
}
