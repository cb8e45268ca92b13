package dev.psokit.core;

import static org.assertj.core.api.Assertions.assertThat;

import dev.psokit.core.plugin.Search;
import dev.psokit.core.problem.FunctionProblem;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.observer.Observer;

class StoppingTest {
  @Test
  void theDefaultBudgetIsTenThousandPerVariable() {
    Outcome outcome = Fixtures.swarm(Fixtures.bowl()).solve();
    assertThat(outcome.evaluations()).isEqualTo(20_000);
    assertThat(outcome.stopReason()).isEqualTo(StopReason.EVALUATIONS);
  }

  @Test
  void anIterationBudgetLiftsTheDefaultOne() {
    Outcome outcome = Fixtures.swarm(Fixtures.bowl()).maxIterations(2000).solve();
    assertThat(outcome.evaluations()).isEqualTo(16 * 2001);
    assertThat(outcome.stopReason()).isEqualTo(StopReason.ITERATIONS);
  }

  @Test
  void schedulesFollowWhicheverBudgetIsFurtherSpent() {
    List<Double> progress = new ArrayList<>();
    Consumer<Search> steps =
        search -> {
          while (search.nextIteration()) {
            progress.add(search.progress());
            for (int i = 0; i < 4 * search.iteration(); i++) {
              search.evaluate(new double[2]);
            }
          }
        };
    Fixtures.scripted(Fixtures.bowl(), steps).maxIterations(8).maxEvaluations(32).solve();
    assertThat(progress).containsExactly(1 / 8.0, 2 / 8.0, 12 / 32.0, 24 / 32.0);
  }

  @Test
  void aStallCountsEvaluationsSinceTheLastImprovement() {
    Outcome outcome = Fixtures.swarm(Fixtures.square().minimize(x -> 1)).stall(30).solve();
    assertThat(outcome.stopReason()).isEqualTo(StopReason.STALL);
    assertThat(outcome.evaluations()).isEqualTo(31);
  }

  @ParameterizedTest
  @ValueSource(strings = {"immediate", "generational"})
  void aTimeLimitStillGivesOnePoint(String update) {
    Outcome outcome =
        Fixtures.swarm(Fixtures.bowl()).set("update", update).maxTime(Duration.ofNanos(1)).solve();
    assertThat(outcome.stopReason()).isEqualTo(StopReason.TIME);
    assertThat(outcome.evaluations()).isEqualTo(1);
  }

  @Test
  void aTimeLimitCutsTheFirstBatchOfWorkersShortToo() {
    Outcome outcome =
        Fixtures.swarm(Fixtures.bowl()).workers(1).maxTime(Duration.ofNanos(1)).solve();
    assertThat(outcome.evaluations()).isEqualTo(1);
  }

  @Test
  void aTimeLimitEndsIterationsThatEvaluateNothing() {
    Consumer<Search> idle =
        search -> {
          search.evaluate(new double[2]);
          while (search.nextIteration()) {
            Thread.onSpinWait();
          }
        };
    assertThat(
            Fixtures.scripted(Fixtures.bowl(), idle)
                .maxTime(Duration.ofMillis(50))
                .solve()
                .stopReason())
        .isEqualTo(StopReason.TIME);
  }

  @Test
  void anInfeasiblePointDoesNotReachATarget() {
    FunctionProblem impossible = Fixtures.square().constraint(x -> 1).minimize(Fixtures::bowl);
    assertThat(Fixtures.swarm(impossible).target(1e9).maxEvaluations(50).solve().stopReason())
        .isEqualTo(StopReason.EVALUATIONS);
  }

  @Test
  void cancellingFromAnotherThreadReturnsTheBestSoFar() throws InterruptedException {
    CountDownLatch started = new CountDownLatch(1);
    Optimizer optimizer =
        Fixtures.swarm(Fixtures.bowl())
            .maxEvaluations(1_000_000_000_000L)
            .onProgress(now -> started.countDown())
            .build();
    CompletableFuture<Void> running = CompletableFuture.runAsync(optimizer);
    started.await();
    optimizer.cancel();
    running.join();
    assertThat(optimizer.outcome().stopReason()).isEqualTo(StopReason.CANCELLED);
    assertThat(optimizer.outcome().bestValue())
        .isEqualTo(Fixtures.bowl(optimizer.outcome().bestPoint()));
  }

  @Test
  void listenersSeeTheSwarmImproveAndCollapse() {
    List<Progress> seen = new ArrayList<>();
    Fixtures.swarm(Fixtures.bowl()).maxIterations(200).onProgress(seen::add).solve();
    assertThat(seen).hasSize(201);
    assertThat(seen.get(0).evaluations()).isEqualTo(16);
    assertThat(seen.get(0).diversity()).isBetween(0.18, 0.38);
    assertThat(seen.get(200).diversity()).isLessThan(1e-4);
    assertThat(seen).extracting(Progress::bestValue).isSortedAccordingTo(Comparator.reverseOrder());
  }

  @Test
  void jMetalsObserversGetTheKeysThatTheyExpect() {
    List<Map<String, Object>> seen = new ArrayList<>();
    Optimizer optimizer = Fixtures.swarm(Fixtures.bowl()).maxEvaluations(40).build();
    Observer<Map<String, Object>> observer = (source, status) -> seen.add(status);
    optimizer.observable().register(observer);
    optimizer.run();
    assertThat(seen).extracting(status -> status.get("EVALUATIONS")).containsExactly(16, 32, 40);
    assertThat(((DoubleSolution) seen.get(2).get("BEST_SOLUTION")).variables())
        .isEqualTo(optimizer.result().variables());
  }

  @Test
  void aDrawnSeedIsReportedAndRepeatsTheRun() {
    Outcome first =
        Optimizer.builder(new Fixtures.PlainSwarm(), Fixtures.bowl()).maxEvaluations(99).solve();
    assertThat(
            Fixtures.swarm(Fixtures.bowl()).maxEvaluations(99).seed(first.seed()).solve().trace())
        .isEqualTo(first.trace());
  }
}
