package dev.psokit.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.psokit.core.internal.PointKey;
import dev.psokit.core.internal.evaluation.Evaluation;
import dev.psokit.core.internal.evaluation.Grid;
import dev.psokit.core.internal.space.SearchForm;
import dev.psokit.core.internal.space.SearchSpace;
import dev.psokit.core.plugin.Response;
import dev.psokit.core.plugin.Search;
import dev.psokit.core.problem.FunctionProblem;
import dev.psokit.core.problem.Variable;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Requirements and grids, whose answers cost nothing. */
class SparedCallsTest {
  private final List<double[]> calls = Collections.synchronizedList(new ArrayList<>());

  private double logged(double[] x) {
    calls.add(x.clone());
    return Fixtures.bowl(x);
  }

  private static FunctionProblem.Builder grid(int most) {
    return FunctionProblem.builder().variables(Variable.integer("n", -4, most).list(2)).expensive();
  }

  private static void stuck(Search search) {
    while (true) {
      search.evaluate(new double[search.box().dimension()]);
    }
  }

  private long distinct() {
    return calls.stream().map(Arrays::toString).distinct().count();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3})
  void aPointThatBreaksARequirementIsNeitherEvaluatedNorCharged(int workers) {
    Optimizer.Builder builder =
        Fixtures.swarm(Fixtures.square().require(x -> x[0] - x[1]).minimize(this::logged))
            .maxEvaluations(3000);
    Outcome outcome = (workers == 0 ? builder : builder.workers(workers)).solve();
    assertThat(calls).hasSize(3000).allMatch(x -> x[0] <= x[1]);
    assertThat(outcome.bestValue()).isCloseTo(4.5, within(0.01));
  }

  @Test
  void forbiddenPointsRankInOrderBetweenInfeasibleAndFailedOnes() {
    FunctionProblem problem =
        Fixtures.square()
            .constraint(x -> 1e99)
            .require(x -> x[0])
            .minimize(x -> x[1] > 0 ? Double.NaN : 7);
    List<Response> responses = new ArrayList<>();
    Fixtures.scripted(
            problem,
            search -> {
              Stream.generate(search.structure()::newResponse).limit(4).forEach(responses::add);
              search.evaluateAll(
                  new double[][] {{0, 0}, {1e-9, 0}, {2, 0}, {0, 1}},
                  4,
                  responses.toArray(Response[]::new));
            })
        .solve();
    assertThat(responses.stream().map(Response::fitness).toList())
        .isSorted()
        .doesNotHaveDuplicates();
    assertThat(responses.get(2).constraints()).containsExactly(Double.NaN, 2);
    assertThat(responses.get(2).objective()).isNaN();
  }

  @Test
  void requirementsThatNothingMeetsEndTheRun() {
    assertThatThrownBy(
            Fixtures.swarm(Fixtures.square().require(x -> 1).minimize(this::logged))::solve)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("no point was found that meets the requirements");
    Outcome outcome =
        Fixtures.scripted(
                Fixtures.square().require(x -> 1 - x[0]).start(2, 2).minimize(this::logged),
                SparedCallsTest::stuck)
            .solve();
    assertThat(calls).hasSize(1);
    assertThat(outcome.stopReason()).isEqualTo(StopReason.FINISHED);
    assertThat(outcome.warnings()).singleElement().asString().contains("no more points");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3})
  void eachPointOfAGridIsEvaluatedOnceAndThenTheRunEnds(int workers) {
    Optimizer.Builder builder = Fixtures.swarm(grid(3).minimize(this::logged));
    Outcome outcome = (workers == 0 ? builder : builder.workers(workers)).solve();
    assertThat(calls).hasSize(64);
    assertThat(distinct()).isEqualTo(64);
    assertThat(outcome.evaluations()).isEqualTo(64);
    assertThat(outcome.stopReason()).isEqualTo(StopReason.EXHAUSTED);
    assertThat(outcome.bestPoint()).containsExactly(1, -2);
  }

  @Test
  void anAlgorithmThatOnlyRepeatsItselfStillCoversWhatIsAllowed() {
    FunctionProblem problem =
        grid(5)
            .variable(Variable.oneOf("wood", "oak", "pine", "ash"))
            .variable(Variable.real("fixed", 2, 2))
            .require(x -> Math.abs(x[0]) + Math.abs(x[1]) > 1 && x[0] + x[1] < 10 ? 1 : 0)
            .minimize(this::logged);
    assertThat(Fixtures.scripted(problem, SparedCallsTest::stuck).solve().stopReason())
        .isEqualTo(StopReason.EXHAUSTED);
    assertThat(calls).hasSize(18);
    assertThat(distinct()).isEqualTo(18);
    assertThat(SearchForm.stored(problem)).contains("twice");
  }

  @Test
  void aHugeGridSpendsItsBudgetOnNewPointsNearTheBest() {
    Outcome outcome =
        Fixtures.scripted(grid(1_000_000).minimize(this::logged), SparedCallsTest::stuck)
            .seed(1)
            .maxEvaluations(60)
            .solve();
    assertThat(distinct()).isEqualTo(60);
    assertThat(outcome.stopReason()).isEqualTo(StopReason.EVALUATIONS);
    assertThat(outcome.bestValue()).isZero();
  }

  @Test
  void aHugeGridWithNothingLeftNearbyEndsWithAWarning() {
    FunctionProblem problem =
        grid(1_000_000).require(x -> Math.abs(x[0]) + Math.abs(x[1])).minimize(this::logged);
    assertThat(Fixtures.scripted(problem, SparedCallsTest::stuck).solve().warnings())
        .anyMatch(w -> w.contains("no more points"));
  }

  @Test
  void aNoisyOrCheapOrPartlyRealProblemIsEvaluatedAgain() {
    Stream.of(
            grid(3).noisy(),
            grid(3).variable(Variable.real("x", 0, 1)),
            FunctionProblem.builder().variables(Variable.integer("n", 0, 1).list(2)))
        .forEach(
            builder -> Fixtures.swarm(builder.minimize(this::logged)).maxEvaluations(100).solve());
    assertThat(calls).hasSize(300);
  }

  @Test
  void aJournalSparesAGridsPointsUnderAnySeed(@TempDir Path folder) {
    for (int seed = 1; seed <= 3; seed++) {
      Fixtures.swarm(grid(3).minimize(this::logged))
          .seed(seed)
          .maxEvaluations(25L * seed)
          .journal(folder.resolve("j"))
          .solve();
    }
    assertThat(calls).hasSize(64);
  }

  @Test
  void aGridsPointsAreNotChargedAgainToARunThatFollowsTheClock(@TempDir Path folder) {
    AtomicInteger made = new AtomicInteger();
    FunctionProblem problem =
        FunctionProblem.builder()
            .variable(Variable.integer("n", 1, 20))
            .expensive()
            .minimize(x -> x[0] + 0 * made.incrementAndGet());
    Optimizer.Builder builder =
        Fixtures.swarm(problem)
            .unlimitedEvaluations()
            .maxTime(Duration.ofHours(1))
            .journal(folder.resolve("j"));

    for (int run = 0; run < 3; run++) {
      Outcome outcome = builder.solve();
      assertThat(outcome.evaluations()).isEqualTo(20);
      assertThat(outcome.bestValue()).isEqualTo(1);
      assertThat(outcome.stopReason()).isEqualTo(StopReason.EXHAUSTED);
    }
    assertThat(made).hasValue(20);
  }

  @Test
  void theTimeLimitEndsASearchThatFindsNothingToEvaluate() {
    AtomicInteger tried = new AtomicInteger();
    FunctionProblem impossible =
        Fixtures.square().require(x -> tried.incrementAndGet()).minimize(Fixtures::bowl);

    assertThatThrownBy(Fixtures.swarm(impossible).maxTime(Duration.ofNanos(1))::solve)
        .hasMessageContaining("meets the requirements within the time limit");
    assertThat(tried).as("the first swarm").hasValue(16);
  }

  @Test
  void aStartThatBreaksARequirementGetsANotice() {
    List<String> said = new ArrayList<>();
    FunctionProblem problem = Fixtures.square().require(x -> x[0] - 2).minimize(Fixtures::bowl);

    Fixtures.swarm(problem).startingPoint(1, 0).onNotice(said::add).solve();
    assertThat(said).isEmpty();
    Fixtures.swarm(problem).startingPoint(3, 0).onNotice(said::add).solve();
    assertThat(said)
        .singleElement()
        .asString()
        .startsWith("the starting point breaks a requirement");
  }

  @Test
  void thePointsOfAFineGridBelowOneHaveHashCodesOfTheirOwn() {
    long codes =
        IntStream.range(0, 10_000)
            .map(i -> new PointKey(new double[] {i / 100 * 0.01, i % 100 * 0.01}).hashCode())
            .distinct()
            .count();

    assertThat(codes).isGreaterThan(9_990);
    assertThat(new PointKey(new double[] {-0.0}))
        .isEqualTo(new PointKey(new double[] {0.0}))
        .hasSameHashCodeAs(new PointKey(new double[] {0.0}));
  }

  @Test
  void theRunEndsWithTheLastPointOfAGrid() {
    AtomicInteger answered = new AtomicInteger();
    FunctionProblem problem =
        FunctionProblem.builder()
            .variable(Variable.integer("n", 0, 2))
            .expensive()
            .minimize(x -> 0);
    Fixtures.scripted(
            problem,
            search -> {
              while (true) {
                search.evaluate(new double[] {answered.get()});
                answered.incrementAndGet();
              }
            })
        .solve();
    assertThat(answered).hasValue(3);
  }

  @Test
  void aGridsMemoryIsBounded() {
    FunctionProblem problem =
        FunctionProblem.builder()
            .variables(Variable.integer("n", 0, 9).list(10))
            .constraint(x -> 0)
            .leastSquares(2_500_000 - 41, (x, r) -> {});
    Grid grid = new Grid(new SearchSpace(problem, List.of(), false), 1);
    List<Evaluation> points =
        IntStream.range(0, 5).mapToObj(i -> new Evaluation(i, new double[] {i}, 0, false)).toList();
    points.forEach(grid::remember);
    assertThat(points.stream().map(one -> grid.find(one.point()) != null))
        .containsExactly(true, true, true, true, false);
  }
}
