package dev.psokit.baselines.internal.cmaes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.psokit.core.Optimizer;
import dev.psokit.core.problem.FunctionProblem;
import dev.psokit.problems.Problems;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

class CmaEsTest {
  private static Optimizer.Builder on(DoubleProblem problem) {
    return Optimizer.builder(new CmaEsPlugin(), problem).seed(1);
  }

  private static DoubleProblem inThreeVariables(ToDoubleFunction<double[]> function) {
    return FunctionProblem.minimize(function, new double[] {-5, -5, -5}, new double[] {5, 5, 5});
  }

  /** A restart loop around Commons Math's CMA-ES reached 0.661; the standard error is 0.015. */
  @Test
  void reachesTwoThirdsOfBbobTargetsInAThousandEvaluationsPerVariable() {
    long reached = 0;
    for (int function = 1; function <= 24; function++) {
      for (int instance = 1; instance <= 3; instance++) {
        DoubleProblem problem = Problems.create("bbob-f" + function, 5, instance);
        double error = on(problem).maxEvaluations(5_000).solve().error().orElseThrow();
        reached +=
            IntStream.rangeClosed(0, 50).filter(k -> error <= Math.pow(10, 2 - k / 5.0)).count();
      }
    }
    assertThat(reached / (24.0 * 3 * 51)).isCloseTo(0.661, within(0.06));
  }

  @Test
  void solvesAProblemWhoseValuesAreAllTiny() {
    DoubleProblem tiny =
        inThreeVariables(x -> 1e-20 * (Math.pow(x[0] - 1, 2) + 1e3 * x[1] * x[1] + x[2] * x[2]));

    assertThat(on(tiny).maxEvaluations(2_000).solve().bestValue()).isLessThan(1e-32);
  }

  @Test
  void doublesThePopulationAtEachRestart() {
    TreeMap<Long, Long> sizes = new TreeMap<>(Map.of(0L, 0L));
    on(inThreeVariables(x -> 1))
        .maxIterations(16)
        .onProgress(
            now -> sizes.putIfAbsent(now.evaluations(), now.evaluations() - sizes.lastKey()))
        .solve();

    assertThat(sizes.values().stream().distinct()).startsWith(0L, 7L, 14L, 28L);
  }

  @Test
  void samplesFirstAroundTheBestStartingPoint() {
    List<Double> seen = new ArrayList<>();
    DoubleProblem problem =
        inThreeVariables(
            x -> {
              seen.add(x[0]);
              return x[0];
            });
    on(problem)
        .startingPoint(4, 0, 0)
        .startingPoint(-3, 0, 0)
        .startingPoint(2, 0, 0)
        .set("step", "0.001")
        .maxEvaluations(10)
        .solve();

    assertThat(seen.subList(3, 10)).allMatch(first -> Math.abs(first + 3) < 0.1);
  }

  /** One dense matrix would take 20 GB. */
  @Test
  void runsInFiftyThousandVariables() {
    assertThat(on(Problems.create("sphere", 50_000, 1)).maxEvaluations(80).solve().evaluations())
        .isEqualTo(80);
  }
}
