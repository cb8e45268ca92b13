package dev.psokit.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.psokit.core.problem.FunctionProblem;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.evaluator.SolutionListEvaluator;

class WorkersTest {
  private static final List<TracePoint> ALONE =
      Fixtures.swarm(Fixtures.bowl()).set("update", "generational").target(1e-7).solve().trace();

  private static Optimizer.Builder builder() {
    return Fixtures.swarm(Fixtures.bowl()).target(1e-7);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7})
  void anyNumberOfWorkersFindsTheSameAndSaysThatTheUpdateChanged(int workers) {
    List<String> notices = new ArrayList<>();
    assertThat(builder().workers(workers).onNotice(notices::add).solve().trace()).isEqualTo(ALONE);
    assertThat(notices).singleElement().asString().contains("update=generational");
  }

  @Test
  void theCallersExecutorIsUsedAndLeftRunning() {
    ExecutorService pool = Executors.newFixedThreadPool(3);
    assertThat(builder().workers(pool).solve().trace()).isEqualTo(ALONE);
    assertThat(pool.isShutdown()).isFalse();
    pool.shutdown();
  }

  @Test
  void aJMetalEvaluatorMayReturnCopies() {
    SolutionListEvaluator<DoubleSolution> remote =
        new SolutionListEvaluator<>() {
          @Override
          public List<DoubleSolution> evaluate(
              List<DoubleSolution> all, Problem<DoubleSolution> problem) {
            return all.stream().map(one -> problem.evaluate((DoubleSolution) one.copy())).toList();
          }

          @Override
          public void shutdown() {
            throw new AssertionError("it is the caller's");
          }
        };
    assertThat(builder().workers(remote).solve().trace()).isEqualTo(ALONE);
  }

  @Test
  void eightWorkersEvaluateEightPointsAtOnce() {
    CountDownLatch inside = new CountDownLatch(8);
    FunctionProblem meeting =
        Fixtures.square()
            .minimize(
                x -> {
                  inside.countDown();
                  try {
                    return inside.await(1, TimeUnit.MINUTES) ? 0 : -1;
                  } catch (InterruptedException e) {
                    throw new IllegalStateException(e);
                  }
                });
    assertThat(Fixtures.swarm(meeting).workers(8).maxEvaluations(8).solve().bestValue()).isZero();
  }

  @Test
  void workersAreRefusedWhereTheyCannotHelp() {
    assertThatThrownBy(builder().set("update", "immediate").workers(2)::build)
        .hasMessageContaining("update=immediate");
    assertThatThrownBy(Fixtures.scripted(Fixtures.bowl(), search -> {}).workers(2)::build)
        .hasMessageContaining("workers cannot help");
  }
}
