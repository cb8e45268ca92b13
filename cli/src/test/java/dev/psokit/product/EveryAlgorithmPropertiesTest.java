package dev.psokit.product;

import static org.assertj.core.api.Assertions.assertThat;

import dev.psokit.core.Algorithms;
import dev.psokit.core.InvalidInputException;
import dev.psokit.core.Optimizer;
import dev.psokit.core.internal.Numbers;
import dev.psokit.core.plugin.AlgorithmPlugin;
import dev.psokit.core.plugin.Parameter;
import dev.psokit.core.problem.FunctionProblem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

/** The contract's core, over drawn boxes and over each parameter's whole declared range. */
class EveryAlgorithmPropertiesTest {
  record Configured(String algorithm, Map<String, String> settings) {}

  @Provide
  Arbitrary<Configured> configured() {
    return Arbitraries.of(Algorithms.all()).flatMap(EveryAlgorithmPropertiesTest::configurations);
  }

  private static Arbitrary<Configured> configurations(AlgorithmPlugin plugin) {
    Arbitrary<Map<String, String>> settings = Arbitraries.just(Map.of());
    for (Parameter<?> parameter : plugin.parameters()) {
      settings =
          Combinators.combine(settings, values(parameter).optional(0.5))
              .as(
                  (earlier, value) -> {
                    Map<String, String> all = new LinkedHashMap<>(earlier);
                    value.ifPresent(text -> all.put(parameter.name(), text));
                    return all;
                  });
    }
    return settings.map(chosen -> new Configured(plugin.name(), chosen));
  }

  /** Both ends of a range and values near its start, which are whole if the parameter is. */
  private static Arbitrary<String> values(Parameter<?> parameter) {
    String[] ends = parameter.range().split(" to ");
    if (ends.length != 2) {
      return Arbitraries.of(parameter.range().split(", "));
    }
    double least = Double.parseDouble(ends[0]);
    double most = Math.min(Double.parseDouble(ends[1]), least + 200);
    return Arbitraries.of(least, most, least + 1, least + 4, least + (most - least) / 4)
        .filter(value -> value <= most)
        .map(Numbers::text);
  }

  @Provide
  Arbitrary<List<double[]>> boxes() {
    Arbitrary<Double> lower = Arbitraries.of(-1e150, -1e9, -5.0, -1e-9, 0.0, 3.0, 1e12);
    Arbitrary<Double> width = Arbitraries.of(0.0, 1e-300, 1e-6, 1.0, 10.0, 1e7, 2e150);
    return Combinators.combine(lower, width)
        .as((from, size) -> new double[] {from, from + size})
        .list()
        .ofMinSize(1)
        .ofMaxSize(6);
  }

  @Property(seed = "2026", tries = 1500)
  void staysInTheBoxKeepsTheBestAndRepeats(
      @ForAll("configured") Configured configured,
      @ForAll("boxes") List<double[]> box,
      @ForAll @IntRange(min = 1, max = 700) int budget,
      @ForAll long seed) {
    double[] lower = box.stream().mapToDouble(side -> side[0]).toArray();
    double[] upper = box.stream().mapToDouble(side -> side[1]).toArray();
    List<Double> values = new ArrayList<>();
    FunctionProblem problem =
        FunctionProblem.minimize(
            x -> {
              double sum = 0;
              for (int j = 0; j < x.length; j++) {
                if (!(x[j] >= lower[j] && x[j] <= upper[j])) {
                  throw new AssertionError(x[j] + " is outside the box");
                }
                sum += Math.abs(x[j] - 1);
              }
              values.add(sum);
              return sum;
            },
            lower,
            upper);
    Optimizer optimizer;
    try {
      Optimizer.Builder builder =
          Optimizer.builder(Algorithms.named(configured.algorithm()), problem)
              .maxEvaluations(budget)
              .seed(seed);
      configured.settings().forEach(builder::set);
      optimizer = builder.build();
    } catch (InvalidInputException refused) {
      assertThat(configured.settings()).as(refused.getMessage()).isNotEmpty();
      assertThat(values).as("work before the refusal").isEmpty();
      return;
    }
    optimizer.run();
    List<Double> first = List.copyOf(values);
    assertThat(optimizer.outcome().bestValue()).isEqualTo(Collections.min(first));
    assertThat(optimizer.outcome().evaluations())
        .isEqualTo(first.size())
        .isLessThanOrEqualTo(budget);
    // A swarm under the skip rule gives up if its settings keep it outside the box.
    if (!"skip".equals(optimizer.settings().asText().get("boundary"))) {
      assertThat(first.size()).isEqualTo(budget);
    }
    values.clear();
    optimizer.run();
    assertThat(values).isEqualTo(first);
  }
}
