package dev.psokit.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.psokit.core.internal.ending.StandardErrors;
import dev.psokit.core.internal.evaluation.Evaluation;
import dev.psokit.core.internal.space.SearchSpace;
import dev.psokit.core.plugin.Response;
import dev.psokit.core.plugin.Search;
import dev.psokit.core.plugin.Structure;
import dev.psokit.core.problem.EvaluationFailedException;
import dev.psokit.core.problem.FunctionProblem;
import dev.psokit.core.problem.Variable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uma.jmetal.util.evaluator.impl.SequentialSolutionListEvaluator;

class FitTest {
  private static final double[] T = {1, 2, 3, 4, 5};
  private static final double[] Y = {2, 4, 5, 4, 5};

  /**
   * By hand: the line is 2.2 + 0.6 t, its squares sum to 2.4, so s² = 0.8; the t's squares about
   * their mean sum to 10.
   */
  private static final double INTERCEPT_ERROR = Math.sqrt(0.8 * (1.0 / 5 + 9.0 / 10));

  private static final double SLOPE_ERROR = Math.sqrt(0.8 / 10);

  private interface Model {
    double at(double[] x, double t);
  }

  private static FunctionProblem fit(FunctionProblem.Builder builder, Model model) {
    return builder.leastSquares(5, (x, r) -> Arrays.setAll(r, i -> Y[i] - model.at(x, T[i])));
  }

  private static FunctionProblem line(FunctionProblem.Builder builder) {
    return fit(builder, (x, t) -> x[0] + x[1] * t);
  }

  private static Optimizer.Builder at(FunctionProblem problem, double... point) {
    return Fixtures.scripted(problem, search -> search.evaluate(point.clone()));
  }

  private static void assertNone(Optimizer.Builder builder, String why) {
    Outcome outcome = builder.solve();
    assertThat(outcome.standardErrors()).isEmpty();
    assertThat(outcome.warnings())
        .anyMatch(warning -> warning.startsWith("no standard errors") && warning.contains(why));
  }

  @Test
  void aLinesErrorsAreThoseOfTheTextbookByEveryWay(@TempDir Path folder) {
    AtomicInteger calls = new AtomicInteger();
    FunctionProblem problem = line(Fixtures.square().constraint(x -> -calls.incrementAndGet()));
    List<UnaryOperator<Optimizer.Builder>> ways =
        List.of(
            b -> b,
            b -> b.workers(2),
            b -> b.evaluator(new SequentialSolutionListEvaluator<>()),
            b -> b.journal(folder.resolve("j")));
    for (UnaryOperator<Optimizer.Builder> way : ways) {
      calls.set(0);
      Outcome outcome = way.apply(Fixtures.swarm(problem).maxEvaluations(3000)).solve();
      assertThat(outcome.bestValue()).isCloseTo(2.4, within(1e-6));
      assertThat(outcome.standardErrors().get("x1"))
          .isCloseTo(INTERCEPT_ERROR, withinPercentage(0.001));
      assertThat(outcome.standardErrors().get("x2"))
          .isCloseTo(SLOPE_ERROR, withinPercentage(0.001));
      assertThat(calls).hasValue(2996);
    }
    assertThat(
            Fixtures.swarm(problem)
                .maxEvaluations(3000)
                .journal(folder.resolve("j"))
                .solve()
                .standardErrors())
        .hasSize(2);
    assertThat(calls).hasValue(2996);
    assertNone(
        at(problem, 2.2, 0.6001).seed(1).journal(folder.resolve("j")).maxEvaluations(20), "budget");
  }

  @ParameterizedTest
  @CsvSource({"0", "1e-17", "1.7e9"})
  void theStepSuitsAParameterAtZeroOrFarFromIt(double offset) {
    FunctionProblem.Builder builder =
        FunctionProblem.builder()
            .variable(Variable.real("a", offset - 1e6, offset + 1e6).linearScaled())
            .variable(Variable.real("b", 0, 1));
    FunctionProblem problem =
        fit(builder, (x, t) -> 2.2 + 100 * Math.tanh((x[0] - offset) / 100) + x[1] * t);
    assertThat(at(problem, offset, 0.6).solve().standardErrors().get("a"))
        .isCloseTo(INTERCEPT_ERROR, withinPercentage(0.01));
  }

  @Test
  void aParameterOnABoundOrADiscreteOneCountsAsFixed() {
    for (Variable first :
        List.of(
            Variable.real("a", 2.2, 3),
            Variable.real("a", 0, 2.2),
            Variable.stepped("a", 0, 3, 0.1))) {
      Outcome outcome =
          at(
                  line(
                      FunctionProblem.builder().variable(first).variable(Variable.real("b", 0, 1))),
                  2.2,
                  0.6)
              .solve();
      assertThat(outcome.standardErrors()).containsOnlyKeys("b");
      assertThat(outcome.standardErrors().get("b"))
          .isCloseTo(Math.sqrt(2.4 / 4 / 55), within(1e-9));
      assertThat(outcome.warnings())
          .singleElement()
          .asString()
          .contains("for a", first.isDiscrete() ? "discrete" : "bound");
    }
  }

  @Test
  void dataThatAModelMeetsExactlyHaveErrorsNearZero() {
    FunctionProblem exact =
        Fixtures.square()
            .leastSquares(5, (x, r) -> Arrays.setAll(r, i -> 0.1 * (i + 3) - (x[0] + x[1] * i)));
    assertThat(at(exact, 0.3, 0.1).solve().standardErrors().values())
        .hasSize(2)
        .allMatch(error -> error < 1e-15);
  }

  @Test
  void missingErrorsAreExplained() {
    assertNone(at(line(Fixtures.square()), 2, 0.5), "not a minimum");
    assertNone(at(fit(Fixtures.square(), (x, t) -> x[0] + x[1]), 1, 3), "cannot tell x2");
    assertNone(at(fit(Fixtures.square(), (x, t) -> x[0]), 4, 3), "with x2");
    assertNone(at(fit(Fixtures.square(), (x, t) -> x[0] + Math.sqrt(x[1] - 3)), 4, 3), "with x2");
    assertNone(at(line(Fixtures.square().constraint(x -> x[0] - 2.2)), 2.2, 0.6), "constraint");
    assertNone(at(line(Fixtures.square()), 2.2, 0.6).maxEvaluations(35), "budget");
    assertNone(
        at(Fixtures.square().leastSquares(2, (x, r) -> Arrays.setAll(r, i -> x[i])), 0, 0),
        "more rows than 2");
    assertThat(at(line(Fixtures.square()), 2.2, 0.6).maxEvaluations(36).solve().standardErrors())
        .hasSize(2);
  }

  @Test
  void aConstraintThatIsNotActiveCostsNoErrorsWhateverItsFormOrUnits() {
    for (FunctionProblem.Builder builder :
        List.of(
            Fixtures.square().equality(x -> x[1], 100),
            Fixtures.square().require(x -> x[1] == 0 ? 1 : 0),
            Fixtures.square().constraint(x -> 1e-9 * (x[1] - 1)))) {
      Outcome outcome = at(line(builder), 2.2, 0.6).solve();

      assertThat(outcome.standardErrors().get("x1")).isCloseTo(INTERCEPT_ERROR, within(1e-7));
      assertThat(outcome.standardErrors().get("x2")).isCloseTo(SLOPE_ERROR, within(1e-7));
    }
  }

  @Test
  void aConstraintThatTouchesTheFreeMinimumIsActiveWhateverItsUnits() {
    assertNone(
        at(line(Fixtures.square().equality(x -> 1e-3 * (x[0] + x[1] - 2.8), 1e-9)), 2.2, 0.6),
        "holds the fit back");
    assertNone(
        at(line(Fixtures.square().constraint(x -> 1e9 * (x[1] - 0.6000001))), 2.2, 0.6),
        "holds the fit back");
  }

  @Test
  void aNoisyFitSaysWhyItHasNoErrors() {
    assertNone(at(line(Fixtures.square().noisy()), 2.2, 0.6), "is noisy");
  }

  @Test
  void aFitByAskAndTellTakesResidualsOrWarnsWithoutThem() {
    FunctionProblem external = Fixtures.square().externalFit(5, 0);
    try (AskTell run = at(external, 2.2, 0.6).build().askTell()) {
      assertThatThrownBy(() -> run.tellResiduals(new double[4]))
          .hasMessage("the problem has 5 residuals, but 4 were told");
      while (!run.isDone()) {
        run.tellResiduals(
            run.ask().stream()
                .map(
                    x ->
                        IntStream.range(0, 5).mapToDouble(i -> Y[i] - x[0] - x[1] * T[i]).toArray())
                .toArray(double[][]::new));
      }
      assertThat(run.outcome().bestValue()).isCloseTo(2.4, within(1e-12));
      assertThat(run.outcome().standardErrors().get("x2")).isCloseTo(SLOPE_ERROR, within(1e-7));
      assertThat(run.outcome().warnings()).noneMatch(w -> w.contains("tellResiduals"));
    }
    try (AskTell run = at(external, 2.2, 0.6).build().askTell()) {
      while (!run.isDone()) {
        run.tell(run.ask().stream().mapToDouble(x -> 2.4).toArray());
      }
      assertThat(run.outcome().warnings()).anyMatch(w -> w.endsWith("use tellResiduals"));
    }
  }

  @Test
  void aBetterPointOfTheJournalHasNoErrors(@TempDir Path folder) {
    at(line(Fixtures.square()), 2.2, 0.6).maxEvaluations(1).journal(folder.resolve("j")).solve();
    assertNone(
        at(line(Fixtures.square()), 2.23, 0.6).journal(folder.resolve("j")),
        "point of the journal");
  }

  @Test
  void aLocalMethodGetsSignedEqualitiesAndResidualsAlsoFromAJournal(@TempDir Path folder) {
    FunctionProblem problem =
        line(Fixtures.square().constraint(x -> x[0]).equality(x -> x[1] - 3, 0.5));
    for (int run = 0; run < 2; run++) {
      Fixtures.scripted(
              problem,
              search -> {
                Structure structure = search.structure();
                Response[] one = {structure.newResponse()};
                search.evaluateAll(new double[][] {{-1, 1}}, 1, one);
                assertThat(List.of(structure.tolerance(0), structure.tolerance(1)))
                    .containsExactly(OptionalDouble.empty(), OptionalDouble.of(0.5));
                assertThat(one[0].constraints()).containsExactly(-1, -2);
                assertThat(one[0].residuals()).containsExactly(2, 3, 3, 1, 1);
                assertThat(one[0].objective()).isEqualTo(24);
                assertThat(one[0].fitness()).isEqualTo(1e230 * 1.5);
              })
          .journal(folder.resolve("j"))
          .solve();
    }
  }

  @Test
  void anEqualityIsToldWithItsSign() {
    double[] signed = new double[1];
    Consumer<Search> steps =
        search -> {
          Response[] one = {search.structure().newResponse()};
          search.evaluateAll(new double[1][2], 1, one);
          signed[0] = one[0].constraints()[0];
        };
    try (AskTell run =
        Fixtures.scripted(Fixtures.square().equality(x -> 0, 0.25).minimize(x -> 0), steps)
            .build()
            .askTell()) {
      run.tell(new double[] {1}, new double[][] {{-2}});
      assertThat(run.outcome().constraints()).containsExactly(1.75);
      assertThat(signed).containsExactly(-2);
    }
    assertThatThrownBy(() -> Fixtures.square().equality(x -> 0, -1))
        .hasMessageContaining("at least 0");
  }

  @Test
  void aParabolasErrorsAreThoseOfTheTextbook() {
    // By hand: 0.2 + 81/35 t - 2/7 t², squares 44/35, and the inverse's diagonal 23/5, 187/70,
    // 1/14.
    FunctionProblem problem =
        fit(
            FunctionProblem.builder().variables(Variable.real("c", -5, 5).list(3)),
            (x, t) -> x[0] + x[1] * t + x[2] * t * t);
    double[] variances =
        at(problem, 0.2, 81 / 35.0, -2 / 7.0).solve().standardErrors().values().stream()
            .mapToDouble(e -> e * e * 35 / 22)
            .toArray();
    assertThat(variances)
        .containsExactly(new double[] {23 / 5.0, 187 / 70.0, 1 / 14.0}, within(1e-6));
  }

  private static FunctionProblem level(Variable variable, DoubleUnaryOperator model) {
    return fit(
        FunctionProblem.builder()
            .variable(variable)
            .variables(Variable.real("fixed", 1, 1).list(2)),
        (x, t) -> model.applyAsDouble(x[0]));
  }

  /** The mean of the data is 4, with a standard error of the root of 6 / 4 / 5. */
  @ParameterizedTest
  @CsvSource({
    // bounds, the best value, the model's slope there, and how far from it the model has a value
    "-1e-9, 1e-9, 0, 1e9, 1",
    "999.999, 2000, 1000, 1, 1",
    "0, 1000.001, 1000, 1, 1",
    "0, 2000, 1000, 1, 1e-3",
    "-1, 1, 1e-11, 1, 1",
    "-1, 1, 1e-30, 1, 1"
  })
  void aStepIsFoundInTightPlaces(
      double lower, double upper, double best, double slope, double reach) {
    FunctionProblem problem =
        level(
            Variable.real("a", lower, upper),
            a -> {
              if (Math.abs(a - best) > reach) {
                throw new EvaluationFailedException("too far");
              }
              return 4 + slope * (a - best);
            });
    Outcome outcome = at(problem, best, 1, 1).solve();
    assertThat(outcome.standardErrors().get("a"))
        .isCloseTo(Math.sqrt(0.3) / slope, withinPercentage(0.2));
    assertThat(outcome.warnings()).noneMatch(warning -> warning.contains("standard error"));
  }

  @Test
  void errorsTakeEvaluationsOnlyForFreeParametersAndWithinLimits() {
    assertThat(StandardErrors.evaluations(level(Variable.real("a", 0, 1), a -> a), 1000))
        .isEqualTo(5);
    assertThat(StandardErrors.evaluations(level(Variable.integer("a", 0, 1), a -> a), 1000))
        .isZero();
    assertThat(StandardErrors.evaluations(Fixtures.bowl(), 1000)).isZero();
    assertThat(
            Stream.of(new int[] {200, 50_000}, new int[] {201, 300}, new int[] {200, 50_001})
                .map(
                    size ->
                        FunctionProblem.builder()
                            .variables(Variable.real("x").list(size[0]))
                            .leastSquares(size[1], (x, r) -> {}))
                .map(problem -> StandardErrors.evaluations(problem, 10_000)))
        .containsExactly(801L, 0L, 0L);
  }

  @Test
  void aSmallSumOfSquaresIsNoExcuseForMissingTheMinimum() {
    FunctionProblem exact =
        Fixtures.square()
            .leastSquares(
                5, (x, r) -> Arrays.setAll(r, i -> 1e3 * (0.003 - x[0] + (0.001 - x[1]) * i)));
    assertNone(at(exact, 0.003 + 1e-15, 0.001), "not a minimum");
  }

  @Test
  void longListsOfResidualsAreComputedAgainAndNotStored(@TempDir Path folder) throws IOException {
    for (int rows : new int[] {1000, 1001}) {
      AtomicInteger calls = new AtomicInteger();
      FunctionProblem problem =
          Fixtures.square()
              .constraint(x -> -Math.signum(calls.incrementAndGet()))
              .leastSquares(
                  rows, (x, r) -> Arrays.setAll(r, i -> i == 0 ? x[0] : i == 1 ? x[1] : 1));
      List<String> notices = new ArrayList<>();
      Optimizer.Builder builder =
          at(problem, 0, 0).journal(folder.resolve("j" + rows)).onNotice(notices::add);
      assertThat(builder.solve().standardErrors())
          .hasSize(2)
          .isEqualTo(builder.solve().standardErrors());
      assertThat(calls).hasValue(rows == 1000 ? 6 : 11);
      assertThat(Files.readAllLines(folder.resolve("j" + rows))).hasSize(5 + 6);
      assertThat(notices).singleElement().asString().startsWith("resuming");
    }
  }

  @Test
  void aFailedPointsResponseIsAllNaNAndAnUnsignedEqualityIsItsSize() {
    FunctionProblem problem =
        fit(
            Fixtures.square().equality(x -> x[0], 0.5),
            (x, t) -> {
              if (x[1] > 0) {
                throw new EvaluationFailedException("no");
              }
              return 0;
            });
    Response response = new SearchSpace(problem, List.of(), false).newResponse();
    Evaluation failed = new Evaluation(1, new double[] {0, 1}, 1, true);
    failed.make(problem, problem.newObjective(), 0);
    failed.respond(problem, response);
    assertThat(
            DoubleStream.concat(
                Arrays.stream(response.constraints()), Arrays.stream(response.residuals())))
        .hasSize(6)
        .containsOnly(Double.NaN);

    Evaluation.of(new double[] {-2, 0}, 7, new double[] {1.5}, null).respond(problem, response);
    assertThat(response.constraints()).containsExactly(2);
  }
}
