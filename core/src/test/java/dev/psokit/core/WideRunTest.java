package dev.psokit.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.psokit.core.plugin.Pipeline;
import dev.psokit.core.plugin.Response;
import dev.psokit.core.plugin.Search;
import dev.psokit.core.plugin.Settings;
import dev.psokit.core.plugin.WideAlgorithm;
import dev.psokit.core.problem.EvaluationFailedException;
import dev.psokit.core.problem.FunctionProblem;
import dev.psokit.core.problem.Variable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

class WideRunTest {
  private final List<String> notices = Collections.synchronizedList(new ArrayList<>());
  private final AtomicInteger calls = new AtomicInteger();

  @TempDir private Path folder;

  /**
   * Steps from the best point so far, by less as the run goes on, so every point depends on the
   * order.
   */
  static class Climber implements WideAlgorithm {
    @Override
    public String name() {
      return "climber";
    }

    @Override
    public String summary() {
      return "Steps from the best point";
    }

    @Override
    public boolean evaluatesInBatches() {
      return true;
    }

    @Override
    public void search(Search search, Settings settings) {
      while (true) {
        search.evaluate(new double[] {search.random().nextDouble(), search.progress()});
      }
    }

    @Override
    public void searchWide(Search search, Pipeline pipeline, Settings settings) {
      Map<Long, double[]> out = new HashMap<>();
      Response response = search.structure().newResponse();
      double[] best = new double[search.box().dimension()];
      double bestFitness = Double.POSITIVE_INFINITY;
      while (true) {
        while (pipeline.outstanding() < pipeline.width()) {
          double step = 1.01 - search.progress();
          double[] point =
              Arrays.stream(best).map(x -> x + step * search.random().nextGaussian()).toArray();
          out.put(pipeline.submit(point), point);
        }
        double[] point = out.remove(pipeline.next(response));
        if (response.fitness() < bestFitness) {
          bestFitness = response.fitness();
          best = point;
        }
      }
    }
  }

  private Optimizer.Builder climber(DoubleProblem problem) {
    return Optimizer.builder(new Climber(), problem).maxEvaluations(100).onNotice(notices::add);
  }

  private Optimizer.Builder journalled() {
    return climber(Fixtures.countingBowl(calls)).journal(folder.resolve("j"));
  }

  /** Tells up to so many results in a drawn order, and returns the points that it told. */
  private static List<String> tellShuffled(
      AskTell run, int most, long seed, ToDoubleFunction<double[]> f) {
    Random random = new Random(seed);
    List<String> told = new ArrayList<>();
    while (!run.isDone() && told.size() < most) {
      List<Map.Entry<Long, double[]>> open = List.copyOf(run.askNumbered().entrySet());
      assertThat(open).hasSizeLessThanOrEqualTo(8);
      Map.Entry<Long, double[]> one = open.get(random.nextInt(open.size()));
      told.add(one.getKey() + Arrays.toString(one.getValue()));
      run.tellOne(one.getKey(), f.applyAsDouble(one.getValue()));
    }
    return told;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 7, 8, 100})
  void theBudgetIsExact(int budget) {
    Outcome outcome = climber(Fixtures.countingBowl(calls)).width(8).maxEvaluations(budget).solve();

    assertThat(calls).hasValue(budget);
    assertThat(outcome.evaluations()).isEqualTo(budget);
    assertThat(outcome.stopReason()).isEqualTo(StopReason.EVALUATIONS);
    assertThat(outcome.width()).isEqualTo(8);
    assertThat(outcome.workersBusy().orElseThrow()).isBetween(0.0, 1.0);
  }

  @Test
  void theWidthFollowsWhatTheUserGives() {
    FunctionProblem slow = Fixtures.square().expensive().minimize(Fixtures::bowl);

    assertThat(climber(slow).workers(4).solve().width()).isEqualTo(4);
    assertThat(climber(slow).workers(4).seed(1).solve().width()).isEqualTo(1);
    assertThat(climber(slow).workers(4).seed(1).width(6).solve().width()).isEqualTo(6);
    assertThat(climber(slow).solve().width()).isEqualTo(1);
    assertThat(climber(Fixtures.bowl()).workers(4).solve().width()).isEqualTo(1);
    assertThat(
            climber(Fixtures.bowl())
                .workers(4)
                .unlimitedEvaluations()
                .maxTime(Duration.ofMillis(5))
                .solve()
                .width())
        .isEqualTo(4);
    assertThat(
            Optimizer.builder(new Fixtures.PlainSwarm(), slow)
                .onNotice(notices::add)
                .workers(4)
                .maxEvaluations(30)
                .solve()
                .width())
        .isEqualTo(1);
    assertThatThrownBy(Fixtures.swarm(slow).width(4)::build)
        .hasMessageContaining("plain cannot take results as they arrive");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 20})
  void aJournalRepeatsTheRunOnAnyNumberOfWorkers(int workers) {
    Outcome first;
    try (AskTell run = journalled().width(8).build().askTell()) {
      tellShuffled(run, 100, 1, Fixtures::bowl);
      first = run.outcome();
    }

    Outcome again = journalled().workers(workers).solve();

    assertThat(calls).hasValue(0);
    assertThat(again.trace()).isEqualTo(first.trace());
    assertThat(again.width()).isEqualTo(8);
    assertThat(notices).noneMatch(notice -> notice.contains("departs"));
    assertThat(notices.stream().anyMatch(notice -> notice.contains("stay idle")))
        .isEqualTo(workers > 8);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aRunThatIsStoppedAgainAndAgainMakesEachEvaluationOnce(boolean byTime) throws IOException {
    Optimizer.Builder builder = journalled().width(8);
    if (byTime) {
      builder.unlimitedEvaluations().maxTime(Duration.ofHours(1));
    }
    List<String> told = new ArrayList<>();
    Outcome last = null;
    for (int stop = 0; stop < 10; stop++) {
      AskTell run = builder.build().askTell();
      told.addAll(tellShuffled(run, 10, stop, Fixtures::bowl));
      run.close();
      last = run.outcome();
    }

    assertThat(told.stream().map(line -> line.split("\\[")[0]))
        .hasSize(100)
        .doesNotHaveDuplicates();
    assertThat(last.evaluations()).isEqualTo(100);
    assertThat(notices)
        .noneMatch(notice -> notice.contains("departs") || notice.contains("cannot replay"));
    assertThat(Files.readString(folder.resolve("j")).contains("clock=")).isEqualTo(byTime);
  }

  @Test
  void aScheduleThatHasUsedUpItsTimeBeginsAnewFromTheBestPoints() {
    Optimizer.Builder builder = journalled().unlimitedEvaluations().maxTime(Duration.ofMillis(20));
    builder.solve();
    notices.clear();

    builder.solve();

    assertThat(notices.get(0))
        .contains("before its schedule has ended", "goes on from its best points");
  }

  @Test
  void anotherWidthGoesOnFromTheBestPoints() {
    Outcome first = journalled().width(8).solve();

    Outcome second = journalled().width(2).maxEvaluations(150).solve();

    assertThat(notices)
        .anyMatch(notice -> notice.contains("written at width 8, and this run has width 2"));
    assertThat(calls).hasValue(150);
    assertThat(second.bestValue()).isLessThanOrEqualTo(first.bestValue());
  }

  @Test
  void aFailureThatIsTriedAgainKeepsItsTurn() throws IOException {
    FunctionProblem holes =
        Fixtures.square()
            .minimize(
                x -> {
                  if (Double.doubleToLongBits(x[0]) % 3 == 0) {
                    throw new EvaluationFailedException("a hole");
                  }
                  return Fixtures.bowl(x) + 0 * calls.incrementAndGet();
                });
    Optimizer.Builder builder = climber(holes).width(8).seed(1).journal(folder.resolve("j"));
    Outcome first = builder.solve();
    long lines = Files.readAllLines(folder.resolve("j")).size();
    calls.set(0);

    assertThat(builder.solve().trace()).isEqualTo(first.trace());
    assertThat(calls).as("successes made again").hasValue(0);
    assertThat((long) Files.readAllLines(folder.resolve("j")).size())
        .as("some failures were tried again")
        .isGreaterThan(lines);
  }

  @Test
  void afterTheTargetNothingStartsAndWhatIsInFlightCounts() {
    try (AskTell run = climber(Fixtures.bowl()).width(8).target(0).build().askTell()) {
      run.tellOne(3, 0);
      assertThat(run.askNumbered()).containsOnlyKeys(1L, 2L, 4L, 5L, 6L, 7L, 8L);
      assertThatThrownBy(() -> run.tellOne(3, 0)).hasMessageStartingWith("point 3 does not wait");
      run.tell(1, 1, -5, 1, 1, 1, 1);

      assertThat(run.outcome().stopReason()).isEqualTo(StopReason.TARGET);
      assertThat(run.outcome().evaluations()).isEqualTo(8);
      assertThat(run.outcome().bestValue()).isEqualTo(-5);
    }
  }

  @Test
  void aBatchOfWidthOneCanBeToldPointByPointInAnyOrder() {
    Optimizer.Builder builder =
        Fixtures.swarm(Fixtures.bowl())
            .set("swarm-size", "8")
            .set("update", "generational")
            .maxEvaluations(100);
    try (AskTell run = builder.build().askTell()) {
      tellShuffled(run, 100, 1, Fixtures::bowl);

      assertThat(run.outcome().trace()).isEqualTo(builder.solve().trace());
    }
  }

  @Test
  void theTestForNoiseStaysWithinTheWidth() {
    Random noise = new Random(1);
    try (AskTell run =
        climber(Fixtures.square().expensive().minimize(x -> 0)).width(8).build().askTell()) {
      assertThat(tellShuffled(run, 200, 1, x -> Fixtures.bowl(x) + noise.nextDouble()))
          .hasSize(100);

      assertThat(run.outcome().standardError()).isPresent();
    }
  }

  @Test
  void aBudgetBelowTheWidthStillFindsNoiseAndEndsWithAMean() {
    FunctionProblem noisy =
        Fixtures.square().expensive().minimize(x -> Fixtures.bowl(x) + calls.incrementAndGet());

    assertThat(climber(noisy).width(32).maxEvaluations(30).solve().standardError()).isPresent();
    assertThat(calls).hasValue(30);
  }

  @Test
  void aResumedRunIsToldOfATimeLimitAsItsFirstPartWas() {
    List<Boolean> answers = new ArrayList<>();
    Climber asking =
        new Climber() {
          @Override
          public void searchWide(Search search, Pipeline pipeline, Settings settings) {
            answers.add(pipeline.hasTimeLimit());
            super.searchWide(search, pipeline, settings);
          }
        };
    Optimizer.Builder builder =
        Optimizer.builder(asking, Fixtures.bowl())
            .onNotice(notices::add)
            .width(4)
            .maxEvaluations(20);

    builder.journal(folder.resolve("j")).solve();
    builder.maxTime(Duration.ofHours(1)).solve();
    builder.journal(folder.resolve("another")).solve();

    assertThat(answers).containsExactly(false, false, true);
  }

  @Test
  void replayingDoesNotUseUpTheTimeLimit() {
    Optimizer.Builder builder = journalled().width(4).workers(1).maxEvaluations(200);
    builder.solve();
    Duration step = Duration.ofMillis(5);

    Outcome again =
        builder
            .maxTime(step.multipliedBy(100))
            .onEvaluation((x, value, violation) -> LockSupport.parkNanos(step.toNanos()))
            .solve();

    assertThat(again.stopReason()).isEqualTo(StopReason.EVALUATIONS);
  }

  @Test
  void aGridIsCoveredOnceThoughItsPointsAreAskedForWhileInFlight() {
    FunctionProblem grid =
        FunctionProblem.builder()
            .variables(Variable.integer("n", -2, 2).list(2))
            .require(x -> x[0] - 1)
            .expensive()
            .minimize(x -> Fixtures.bowl(x) + 0 * calls.incrementAndGet());

    Outcome outcome = climber(grid).width(8).solve();

    assertThat(calls).hasValue(20);
    assertThat(outcome.stopReason()).isEqualTo(StopReason.EXHAUSTED);
  }

  @Test
  void anExceptionOfTheObjectivePassesThroughAndTheOtherResultsAreKept() {
    FunctionProblem faulty =
        Fixtures.square()
            .minimize(
                x -> {
                  if (calls.incrementAndGet() == 30) {
                    throw new ArithmeticException("mine");
                  }
                  return Fixtures.bowl(x);
                });
    Optimizer optimizer = climber(faulty).width(4).build();

    assertThatThrownBy(optimizer::run).isInstanceOf(ArithmeticException.class);
    assertThat(optimizer.outcome().evaluations()).isEqualTo(calls.get() - 1);
  }

  @Test
  void theActivityShowsBusyWorkersInTheMiddleOfABatch() throws InterruptedException {
    Semaphore arrived = new Semaphore(0);
    Semaphore mayEnd = new Semaphore(2);
    FunctionProblem slow =
        Fixtures.square()
            .minimize(
                x -> {
                  arrived.release();
                  mayEnd.acquireUninterruptibly();
                  return Fixtures.bowl(x);
                });
    Optimizer optimizer = Fixtures.swarm(slow).workers(3).maxEvaluations(20).build();
    assertThat(optimizer.activity()).isEmpty();
    Thread thread = new Thread(optimizer::run);
    thread.start();
    arrived.acquire(5);

    Activity activity = optimizer.activity().orElseThrow();
    assertThat(activity.busyWorkers()).isEqualTo(3);
    assertThat(activity.evaluations()).isEqualTo(2);
    assertThat(activity.share()).isEqualTo(0.1);
    assertThat(activity.timeLeft()).isPresent();
    mayEnd.release(20);
    thread.join();
    assertThat(activity.timeLeft()).hasValue(Duration.ZERO);
  }
}
