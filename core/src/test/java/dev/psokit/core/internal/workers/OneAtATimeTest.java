package dev.psokit.core.internal.workers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.psokit.core.internal.evaluation.Evaluation;
import dev.psokit.core.internal.evaluation.Evaluator;
import dev.psokit.core.problem.FunctionProblem;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;

class OneAtATimeTest {
  private final List<Long> told = new CopyOnWriteArrayList<>();
  private final Evaluator.Watcher watcher =
      new Evaluator.Watcher() {
        @Override
        public boolean abandoned() {
          return false;
        }

        @Override
        public boolean cancelled() {
          return false;
        }

        @Override
        public void done(Evaluation evaluation) {
          told.add(evaluation.number());
        }
      };

  @Test
  void aResultComesBackWhileAnEarlierPointIsStillInFlight() {
    Semaphore slowMayEnd = new Semaphore(0);
    FunctionProblem problem =
        FunctionProblem.minimize(
            x -> {
              if (x[0] == 1) {
                slowMayEnd.acquireUninterruptibly();
              }
              return 10 * x[0];
            },
            new double[] {0},
            new double[] {9});
    try (Evaluator evaluator = Workers.threads(2).open(problem, 1)) {
      evaluator.submit(new Evaluation(1, new double[] {1}, 0, false), watcher);
      evaluator.submit(new Evaluation(2, new double[] {2}, 0, false), watcher);
      assertThat(evaluator.next(watcher).value()).isEqualTo(20);

      evaluator.submit(new Evaluation(3, new double[] {3}, 0, false), watcher);
      assertThat(evaluator.next(watcher).value()).isEqualTo(30);

      slowMayEnd.release();
      assertThat(evaluator.next(watcher).value()).isEqualTo(10);
      assertThat(evaluator.next(watcher)).isNull();
    }
    assertThat(told).containsExactly(2L, 3L, 1L);
  }
}
