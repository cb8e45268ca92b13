package dev.psokit.core;

import static org.assertj.core.api.Assertions.assertThat;

import dev.psokit.core.problem.ArrayProblem;
import dev.psokit.core.problem.Objective;
import dev.psokit.core.problem.Variable;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class TraceTest {
  /** Evaluation n has the error 1000 exp(-n / 4000), so each one is an improvement. */
  private static final class Falling extends ArrayProblem {
    Falling() {
      super("falling", List.of(Variable.real("x", 0, 1)), 0);
    }

    static double error(long evaluation) {
      return 1000 * Math.exp(-evaluation / 4000.0);
    }

    @Override
    public Objective newObjective() {
      AtomicLong calls = new AtomicLong();
      return (point, constraints) -> error(calls.incrementAndGet());
    }

    @Override
    public OptionalDouble optimum() {
      return OptionalDouble.of(0);
    }

    @Override
    public OptionalDouble threshold() {
      return OptionalDouble.of(3);
    }
  }

  private final Outcome outcome = Fixtures.swarm(new Falling()).maxEvaluations(200_000).solve();

  @Test
  void isSmallAndKeepsBothEnds() {
    List<Long> evaluations = outcome.trace().stream().map(TracePoint::evaluations).toList();
    assertThat(evaluations).hasSizeBetween(150, 350).isSorted().startsWith(1L).endsWith(200_000L);
  }

  @Test
  void keepsTheFirstHitOfEveryTarget() {
    for (int k = 0; k <= 50; k++) {
      long hit = (long) Math.ceil(4000 * Math.log(1000 / Math.pow(10, 2 - k / 5.0)));
      assertThat(outcome.trace()).extracting(TracePoint::evaluations).contains(hit);
    }
  }

  @Test
  void keepsTheEndOfRoundIterations() {
    assertThat(outcome.trace())
        .contains(new TracePoint(16 * 201, 200, Falling.error(16 * 201), 0))
        .contains(new TracePoint(16 * 5001, 5000, Falling.error(16 * 5001), 0));
  }

  @Test
  void countsIterationsToTheThreshold() {
    // 4000 ln(1000 / 3) = 23,236.6, and evaluation 23,237 is the fifth of iteration 1452.
    assertThat(outcome.iterationsToThreshold()).hasValue(1452);
  }
}
