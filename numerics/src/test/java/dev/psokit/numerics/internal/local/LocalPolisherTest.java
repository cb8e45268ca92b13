package dev.psokit.numerics.internal.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.psokit.core.Optimizer;
import dev.psokit.core.Outcome;
import dev.psokit.core.internal.Vectors;
import dev.psokit.core.plugin.RandomStream;
import dev.psokit.core.plugin.Search;
import dev.psokit.core.problem.ArrayProblem;
import dev.psokit.core.problem.FunctionProblem;
import org.junit.jupiter.api.Test;

class LocalPolisherTest {
  private static final double[] SLOPE = {2, 3, 6};

  private static FunctionProblem.Builder onTheSphere() {
    return Runs.inBox(3, -1, 1).equality(x -> Vectors.dot(x, x) - 1);
  }

  private static void searchAtRandom(Search search) {
    double[] point = new double[search.box().dimension()];
    while (search.nextIteration()) {
      search.box().draw(point, search.random());
      search.evaluate(point);
    }
  }

  private static Outcome polished(ArrayProblem problem) {
    Outcome outcome =
        Optimizer.builder(Runs.plugin(LocalPolisherTest::searchAtRandom), problem)
            .polish()
            .maxEvaluations(3000)
            .onNotice(notice -> {})
            .seed(1)
            .solve();
    assertThat(outcome.feasible()).isTrue();
    assertThat(outcome.evaluations()).isLessThanOrEqualTo(3000);
    return outcome;
  }

  @Test
  void takesAnyAlgorithmToTheOptimumOnAnEquality() {
    assertThat(polished(onTheSphere().maximize(x -> Vectors.dot(SLOPE, x))).bestValue())
        .isCloseTo(7, within(1e-5));
  }

  @Test
  void servesAProblemWithBoundsOnly() {
    Outcome outcome =
        polished(
            Runs.inBox(2, -5, 5)
                .minimize(x -> Math.pow(1 - x[0], 2) + 100 * Math.pow(x[1] - x[0] * x[0], 2)));

    assertThat(outcome.bestValue()).isLessThan(1e-8);
  }

  @Test
  void makesANoisyResultFeasible() {
    RandomStream noise = RandomStream.seeded(2);

    Outcome outcome =
        polished(onTheSphere().noisy().maximize(x -> Vectors.dot(SLOPE, x) + noise.nextGaussian()));

    assertThat(outcome.bestValue())
        .isCloseTo(
            Vectors.dot(SLOPE, outcome.bestPoint()),
            within(4 * outcome.standardError().orElseThrow()));
  }
}
