package dev.psokit.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.psokit.core.problem.FunctionProblem;
import dev.psokit.core.problem.Goal;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AskTellTest {
  private static AskTell start(Goal goal, int constraints) {
    return Fixtures.swarm(Fixtures.square().external(goal, constraints))
        .maxEvaluations(500)
        .build()
        .askTell();
  }

  @Test
  void findsWhatRunFindsWithConstraintsAndMaximising() {
    FunctionProblem own =
        Fixtures.square().constraint(x -> 3 - x[0]).maximize(x -> -Fixtures.bowl(x));
    try (AskTell run = start(Goal.MAXIMIZE, 1)) {
      while (!run.isDone()) {
        List<double[]> points = run.ask();
        run.tell(
            points.stream().mapToDouble(x -> -Fixtures.bowl(x)).toArray(),
            points.stream().map(x -> new double[] {3 - x[0]}).toArray(double[][]::new));
      }
      assertThat(run.ask()).isEmpty();
      assertThat(run.outcome().trace())
          .isEqualTo(Fixtures.swarm(own).maxEvaluations(500).solve().trace());
    }
  }

  @Test
  void aWrongAnswerIsRefusedAndTheQuestionStands() {
    try (AskTell run = start(Goal.MINIMIZE, 0)) {
      double[] first = run.ask().get(0);
      assertThatThrownBy(() -> run.tell(1, 2)).hasMessageContaining("16 points were asked for");
      assertThat(run.ask().get(0)).isEqualTo(first);
    }
  }

  @Test
  void closingEarlyKeepsTheBestSoFar() {
    AskTell run = start(Goal.MINIMIZE, 0);
    run.tell(IntStream.range(5, 21).asDoubleStream().toArray());
    run.close();
    assertThat(run.outcome().bestValue()).isEqualTo(5);
    assertThat(run.outcome().stopReason()).isEqualTo(StopReason.CANCELLED);
  }
}
