package dev.psokit.core;

import static org.assertj.core.api.Assertions.assertThat;

import dev.psokit.core.plugin.Search;
import dev.psokit.core.problem.ArrayProblem;
import dev.psokit.core.problem.Objective;
import dev.psokit.core.problem.Variable;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Errors, thresholds and the trace of a problem whose optimum is 10, with a threshold of 0.5. */
class KnownOptimumTest {
  /** Gives these values in turn, one an iteration; a negative one stands for that violation. */
  private static Outcome run(boolean noisy, double... values) {
    AtomicInteger calls = new AtomicInteger();
    @SuppressWarnings("serial")
    ArrayProblem problem =
        new ArrayProblem("known", Variable.real("x", 0, 1).list(1), 1) {
          @Override
          public OptionalDouble optimum() {
            return OptionalDouble.of(10);
          }

          @Override
          public OptionalDouble threshold() {
            return OptionalDouble.of(0.5);
          }

          @Override
          public Objective newObjective() {
            return (x, constraints) -> {
              double value = values[calls.getAndIncrement()];
              constraints[0] = -value;
              return value;
            };
          }
        };
    Consumer<Search> steps =
        search -> {
          do {
            search.evaluate(new double[1]);
          } while (search.nextIteration());
        };
    return Fixtures.scripted(problem, steps).noisy(noisy).maxEvaluations(values.length).solve();
  }

  @Test
  void theThresholdIsReachedByTheFirstFeasibleValueAtMostThatFarOff() {
    assertThat(run(false, -1, 11, 10.5, 10.25).iterationsToThreshold()).hasValue(2);
    assertThat(run(false, 10.5, 10.25).iterationsToThreshold()).hasValue(0);
    assertThat(run(false, 11, 10.75).iterationsToThreshold()).isEmpty();
    assertThat(run(false, 11, 10.75).error()).hasValue(0.75);
    assertThat(Fixtures.swarm(Fixtures.bowl()).maxEvaluations(1).solve().error()).isEmpty();
  }

  @Test
  void aLuckyDrawReachesNoThresholdAndLeavesTheTrace() {
    Outcome lucky = run(true, 30, 12, 9, 11, 12, 12, 12, 12);
    assertThat(lucky.iterationsToThreshold()).isEmpty();
    assertThat(lucky.trace()).extracting(TracePoint::evaluations).containsExactly(1L, 8L);
    assertThat(run(true, 30, 12, 9, 11, 10.5, 10.5, 10.5, 10.5).iterationsToThreshold())
        .hasValue(2);
  }

  @Test
  void lateInARunTheTraceKeepsTheThresholdATargetAndTheLastInfeasiblePoint() {
    double[] values = new double[420];
    Arrays.fill(values, -9);
    System.arraycopy(
        new double[] {-8, -7, 10.55, 10.54, 10.5, 10.49, 10.39, 10.38}, 0, values, 405, 8);
    assertThat(run(false, values).trace())
        .extracting(TracePoint::value)
        .containsExactly(-9.0, -7.0, 10.55, 10.5, 10.39, 10.38);
  }

  @Test
  void ofViolationsTooSmallToRankTheSmallerWins() {
    assertThat(run(false, -1e-70, -1e-80, -1e-75).violation()).isEqualTo(1e-80);
  }
}
