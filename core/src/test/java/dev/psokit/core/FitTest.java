package dev.psokit.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.psokit.core.plugin.Response;
import dev.psokit.core.plugin.Search;
import dev.psokit.core.plugin.Structure;
import dev.psokit.core.problem.FunctionProblem;
import dev.psokit.core.problem.Variable;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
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
            b -> b.workers(new SequentialSolutionListEvaluator<>()),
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
}
