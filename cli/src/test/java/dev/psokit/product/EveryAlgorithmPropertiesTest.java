package dev.psokit.product;

import static org.assertj.core.api.Assertions.assertThat;

import dev.psokit.core.Algorithms;
import dev.psokit.core.InvalidInputException;
import dev.psokit.core.Optimizer;
import dev.psokit.core.internal.Numbers;
import dev.psokit.core.plugin.AlgorithmPlugin;
import dev.psokit.core.plugin.Domain;
import dev.psokit.core.plugin.Parameter;
import dev.psokit.core.problem.FunctionProblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The contract's core, over drawn boxes and over each parameter's declared domain. */
class EveryAlgorithmPropertiesTest {
  /** An algorithm with more parameters has more ways to combine them, and gets more draws. */
  private static final int DRAWS_PER_PARAMETER = 5;

  private static final int LEAST_DRAWS = 40;
  private static final int LARGEST_BUDGET = 700;

  /** How far above its least value a number is drawn, so that a swarm's start fits a budget. */
  private static final int WIDEST = 200;

  private static final List<Double> LOWER_BOUNDS =
      List.of(-1e150, -1e9, -5.0, -1e-9, 0.0, 3.0, 1e12);
  private static final List<Double> WIDTHS = List.of(0.0, 1e-300, 1e-6, 1.0, 10.0, 1e7, 2e150);

  private final Random random = new Random(2026);

  private record Draw(
      Map<String, String> settings, double[] lower, double[] upper, int budget, long seed) {
    @Override
    public String toString() {
      return "%s in %s to %s, with the budget %d and the seed %d"
          .formatted(settings, Arrays.toString(lower), Arrays.toString(upper), budget, seed);
    }
  }

  static Stream<String> algorithms() {
    return Algorithms.all().stream().map(AlgorithmPlugin::name);
  }

  @ParameterizedTest
  @MethodSource("algorithms")
  void staysInTheBoxKeepsTheBestAndRepeats(String algorithm) {
    AlgorithmPlugin plugin = Algorithms.named(algorithm);
    int draws = Math.max(LEAST_DRAWS, DRAWS_PER_PARAMETER * plugin.parameters().size());
    int ran = 0;
    for (int i = 0; i < draws; i++) {
      Draw draw = draw(plugin);
      try {
        ran += runsAndHolds(plugin, draw) ? 1 : 0;
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError(algorithm + " fails on " + draw + ": " + e, e);
      }
    }
    assertThat(ran).as("the draws that ran, of %d", draws).isGreaterThan(draws / 2);
  }

  private <T> T pick(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }

  private Draw draw(AlgorithmPlugin plugin) {
    Map<String, String> settings = new LinkedHashMap<>();
    for (Parameter<?> parameter : plugin.parameters()) {
      if (random.nextBoolean()) {
        settings.put(parameter.name(), value(parameter.domain()));
      }
    }
    double[] lower = new double[random.nextInt(1, 7)];
    Arrays.setAll(lower, j -> pick(LOWER_BOUNDS));
    double[] upper = Arrays.stream(lower).map(from -> from + pick(WIDTHS)).toArray();
    // One budget in four is tiny, and ends the run within its first population.
    int budget = 1 + random.nextInt(random.nextInt(4) == 0 ? 4 : LARGEST_BUDGET);
    return new Draw(settings, lower, upper, budget, random.nextLong());
  }

  /** Any choice or subset; of an interval, both ends and values near its start. */
  private String value(Domain domain) {
    if (domain instanceof Domain.Choices choices) {
      return pick(choices.names());
    }
    if (domain instanceof Domain.Subsets subsets) {
      List<String> names = subsets.names().stream().filter(name -> random.nextBoolean()).toList();
      return names.isEmpty() ? Domain.Subsets.NONE : String.join("+", names);
    }
    Domain.Interval interval = (Domain.Interval) domain;
    double least = interval.least();
    double most = Math.min(interval.most(), least + WIDEST);
    double value =
        pick(
            Stream.of(least, most, least + 1, least + 4, least + (most - least) / 4)
                .filter(candidate -> candidate <= most)
                .toList());
    return Numbers.text(interval.whole() ? Math.floor(value) : value);
  }

  /** Whether the draw ran. Each value must be accepted, but they may be refused together. */
  private static boolean runsAndHolds(AlgorithmPlugin plugin, Draw draw) {
    List<Double> values = new ArrayList<>();
    Optimizer.Builder builder =
        Optimizer.builder(plugin, problem(draw.lower(), draw.upper(), values))
            .maxEvaluations(draw.budget())
            .onNotice(notice -> {})
            .seed(draw.seed());
    draw.settings().forEach(builder::set);
    Optimizer optimizer;
    try {
      optimizer = builder.build();
    } catch (InvalidInputException refused) {
      assertThat(draw.settings()).as(refused.getMessage()).isNotEmpty();
      assertThat(values).as("work before the refusal").isEmpty();
      return false;
    }
    optimizer.run();
    List<Double> first = List.copyOf(values);
    assertThat(optimizer.outcome().bestValue()).isEqualTo(Collections.min(first));
    assertThat(optimizer.outcome().evaluations())
        .isEqualTo(first.size())
        .isLessThanOrEqualTo(draw.budget());
    // A swarm under the skip rule gives up if its settings keep it outside the box.
    if (!"skip".equals(optimizer.settings().asText().get("boundary"))) {
      assertThat(first.size()).isEqualTo(draw.budget());
    }
    values.clear();
    optimizer.run();
    assertThat(values).isEqualTo(first);
    return true;
  }

  /** Notes each value that it gives, and fails on a point outside its box. */
  private static FunctionProblem problem(double[] lower, double[] upper, List<Double> values) {
    return FunctionProblem.minimize(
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
  }
}
