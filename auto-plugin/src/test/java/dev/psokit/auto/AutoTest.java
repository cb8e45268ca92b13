package dev.psokit.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.psokit.core.AskTell;
import dev.psokit.core.Outcome;
import dev.psokit.core.problem.ArrayProblem;
import dev.psokit.core.problem.FunctionProblem;
import dev.psokit.problems.Problems;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

class AutoTest {
  private static final double[] LOWER = {-5, -5};
  private static final double[] UPPER = {5, 5};

  private static Auto.Builder on(String problem, int dimension) {
    return Auto.builder(Problems.create(problem, dimension, 1)).seed(1).onNotice(notice -> {});
  }

  private static double errorOf(Auto.Builder builder, long evaluations) {
    return builder.maxEvaluations(evaluations).solve().error().orElseThrow();
  }

  private static double cone(double[] x) {
    return Math.abs(x[0] - 4) + Math.abs(x[1] + 1);
  }

  @Test
  void minimizesInOneStatement() {
    Outcome outcome = Auto.minimize(AutoTest::cone, LOWER, UPPER);

    assertThat(outcome.bestPoint()).containsExactly(new double[] {4, -1}, within(1e-8));
    assertThat(outcome.evaluations()).isEqualTo(20_000);
  }

  @Test
  void maximizesInTheUsersSign() {
    assertThat(Auto.maximize(x -> 7 - cone(x), LOWER, UPPER).bestValue())
        .isCloseTo(7, within(1e-8));
  }

  /** A sphere, a slope with its optimum in a corner, and an ellipsoid. */
  @ParameterizedTest
  @ValueSource(strings = {"bbob-f1", "bbob-f5", "bbob-f2"})
  void solvesSmoothProblemsInAHundredEvaluationsPerVariable(String problem) {
    assertThat(errorOf(on(problem, 10), 1_000)).isLessThan(1e-5);
  }

  /** Plateaus, a sharp ridge, separable Rastrigin, and many peaks. */
  @ParameterizedTest
  @ValueSource(strings = {"bbob-f7", "bbob-f13", "bbob-f3", "bbob-f21"})
  void solvesProblemsThatNeedDifferentStages(String problem) {
    assertThat(errorOf(on(problem, 5), 100_000)).isLessThan(1e-7);
  }

  /** Random search stays above 18 for all these budgets. */
  @ParameterizedTest
  @CsvSource({"200, 17.5", "1000, 0.05", "3000, 1e-6"})
  void followsAFunnelFromTheFirstEvaluationsOn(long evaluations, double most) {
    double[] errors =
        IntStream.range(0, 21)
            .mapToDouble(seed -> errorOf(on("rotated-ackley-shifted", 10).seed(seed), evaluations))
            .sorted()
            .toArray();

    assertThat(errors[10]).isLessThan(most);
  }

  /** The first trials leave the well, so that its slope looks like a ripple's. */
  @Test
  void descendsFromAStartOnTheFlankOfANarrowWell() {
    DoubleProblem well =
        FunctionProblem.minimize(
            x -> -Math.exp(-100 * (Math.pow(x[0] - x[1] - 5, 2) + Math.pow(x[1] + 1, 2))),
            LOWER,
            UPPER);
    Auto.Builder builder = Auto.builder(well).startingPoint(4.03, -1.02).maxEvaluations(100);

    assertThat(builder.seed(1).solve().bestValue()).isCloseTo(-1, within(1e-8));
  }

  @Test
  void makesTheSameEvaluationsWhateverTheBudget() {
    List<List<Double>> values = List.of(new ArrayList<>(), new ArrayList<>());
    for (int run = 0; run < 2; run++) {
      List<Double> seen = values.get(run);
      on("bbob-f20", 2)
          .maxEvaluations(15_000 + run * 10_000)
          .onEvaluation((point, value, violation) -> seen.add(value))
          .solve();
    }

    assertThat(values.get(1).subList(0, 15_000)).isEqualTo(values.get(0));
  }

  @Test
  void needsItsDescentOnASmallBudget() {
    assertThat(errorOf(on("bbob-f10", 10).set("variant", "no-descent"), 1_000)).isGreaterThan(1);
  }

  @ParameterizedTest
  @CsvSource({"welded-beam, 4", "pressure-vessel, 4", "speed-reducer, 7", "three-bar-truss, 2"})
  void reachesTheBestKnownConstrainedDesigns(String problem, int dimension) {
    Outcome outcome = on(problem, dimension).solve();

    assertThat(outcome.feasible()).isTrue();
    assertThat(outcome.error().orElseThrow() / outcome.bestValue()).isLessThan(1e-4);
  }

  @Test
  void descendsFromTheBestStartingPointIntoABasinTooSmallToFind() {
    DoubleProblem needle =
        FunctionProblem.minimize(
            x -> Math.min(1e-4, Math.pow(x[0] - 4, 2) + Math.pow(x[1] + 1, 2)), LOWER, UPPER);
    Auto.Builder builder =
        Auto.builder(needle).startingPoint(0, 0).startingPoint(4.005, -1.005).maxEvaluations(60);

    assertThat(builder.seed(1).solve().bestValue()).isLessThan(1e-10);
  }

  @Test
  void spendsNothingOnFixedVariables() {
    double[] lower = new double[200];
    double[] upper = new double[200];
    upper[150] = 10;
    DoubleProblem problem = FunctionProblem.minimize(x -> Math.pow(x[150] - 3, 2), lower, upper);

    assertThat(Auto.builder(problem).seed(1).maxEvaluations(30).solve().bestValue())
        .isLessThan(1e-10);
  }

  @Test
  void learnsInteractionsOnlyBelowTheGivenDimension() {
    assertThat(errorOf(on("bbob-f10", 5).set("variant", "no-descent").diagonalFrom(6), 4_000))
        .isLessThan(1e-6);
    assertThat(errorOf(on("bbob-f10", 5).set("variant", "no-descent").diagonalFrom(5), 4_000))
        .isGreaterThan(1e-3);
  }

  /** One dense matrix would take 80 GB. One variant opens with the descent, one with CMA-ES. */
  @ParameterizedTest
  @ValueSource(strings = {"full", "no-descent"})
  void runsInAHundredThousandVariables(String variant) {
    Outcome outcome = on("sphere", 100_000).set("variant", variant).maxEvaluations(100).solve();

    assertThat(outcome.evaluations()).isEqualTo(100);
  }

  @Test
  void offersWorkersSeveralPointsAtATime() {
    ArrayProblem problem = Problems.create("bbob-f15", 10, 1);
    int batches = 0;
    try (AskTell run = Auto.builder(problem).seed(1).maxEvaluations(10_000).build().askTell()) {
      for (; !run.isDone(); batches++) {
        run.tell(run.ask().stream().mapToDouble(problem::value).toArray());
      }
    }
    assertThat(10_000 / batches).isGreaterThanOrEqualTo(5);
  }
}
