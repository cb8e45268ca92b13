package dev.psokit.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.psokit.core.Outcome;
import dev.psokit.core.problem.ArrayProblem;
import dev.psokit.core.problem.FunctionProblem;
import dev.psokit.core.problem.Variable;
import dev.psokit.problems.ProblemFile;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Problems on which populations alone end at wrong values. */
class AutoCasesTest {
  private static Outcome solve(ArrayProblem problem, long evaluations) {
    return Auto.builder(problem).maxEvaluations(evaluations).onNotice(notice -> {}).seed(1).solve();
  }

  @ParameterizedTest
  @CsvSource({
    "constrained/g05, 200",
    "constrained/g07, 200",
    "constrained/g13, 1000",
    "constrained/g21, 500",
    "constrained/g23, 500",
    "other-constrained/complementarity, 500",
    "other-constrained/far, 500",
    "other-constrained/hs055, 1000",
    "other-constrained/hs114, 200",
    "other-constrained/loose-box, 1000",
    "mixed-integer/batch-plant, 500",
    "mixed-integer/knapsack-30, 500",
    "mixed-integer/vessel-steps, 1000",
    "other-mixed-integer/long-ranges, 3000",
    "other-mixed-integer/materials, 500",
    "other-mixed-integer/reactors, 1000",
    "other-fits/arrhenius, 1000",
    "other-fits/fractions, 1000",
    "other-fits/ringing, 1000"
  })
  void reachesTheKnownOptimum(String name, long evaluationsPerVariable) {
    ArrayProblem problem =
        ProblemFile.read(Path.of("../benchmarks/cases", name + ".yaml")).problem();

    Outcome outcome = solve(problem, evaluationsPerVariable * problem.numberOfVariables());

    assertThat(outcome.feasible()).isTrue();
    assertThat(outcome.bestValue())
        .isCloseTo(problem.optimum().orElseThrow(), withinPercentage(0.01));
    assertThat(outcome.warnings()).noneMatch(warning -> warning.contains("rounding"));
  }

  @Test
  void solvesABowlThatIsPrintedWithSixDigits() {
    FunctionProblem problem =
        FunctionProblem.builder()
            .variables(Variable.real("x", -10, 10).list(5))
            .minimize(
                x -> {
                  double bowl =
                      IntStream.range(0, 5)
                          .mapToDouble(j -> (j + 1) * Math.pow(x[j] - 1.5, 2))
                          .sum();
                  return Double.parseDouble(String.format(Locale.ROOT, "%.6g", 100 + bowl));
                });

    assertThat(solve(problem, 150).bestValue()).isEqualTo(100);
  }

  @Test
  void solvesPowellsBadlyScaledFunctionWithoutItsResiduals() {
    FunctionProblem problem =
        FunctionProblem.builder()
            .variables(Variable.real("x", -20, 20).list(2))
            .minimize(
                x ->
                    Math.pow(1e4 * x[0] * x[1] - 1, 2)
                        + Math.pow(Math.exp(-x[0]) + Math.exp(-x[1]) - 1.0001, 2));

    double[] point = solve(problem, 20_000).bestPoint();

    assertThat(Math.max(point[0], point[1])).isCloseTo(9.10615, within(1e-3));
  }

  @Test
  void warnsIfAProblemIsUnboundedAlongAnEquality() {
    FunctionProblem problem =
        FunctionProblem.builder()
            .variables(Variable.real("x").list(2))
            .equality(x -> x[0] - Math.PI * x[1] - 1)
            .minimize(x -> x[0] + x[1]);

    assertThat(solve(problem, 5000).warnings()).anyMatch(warning -> warning.contains("unbounded"));
  }

  /** The tolerance is eight units in the last place of the sum. */
  @Test
  void meetsAToleranceNearRoundingAndDoesNotWarn() {
    FunctionProblem problem =
        FunctionProblem.builder()
            .variables(Variable.real("x", 0, 1e9).linearScaled().list(3))
            .equality(x -> x[0] + x[1] + x[2] - 1.1e9)
            .minimize(x -> (x[0] * x[0] + 2 * x[1] * x[1] + 3 * x[2] * x[2]) / 1e9);

    Outcome outcome = solve(problem, 600);

    assertThat(outcome.bestValue()).isCloseTo(6.6e8, withinPercentage(1e-6));
    assertThat(outcome.warnings()).isEmpty();
  }

  @Test
  void keepsTheTermsOfAFitInTheOrderOfItsStart() {
    FunctionProblem problem =
        FunctionProblem.builder()
            .variables(Variable.real("b", 0, 5).list(4))
            .start(1.2, 0.2, 2.5, 1.5)
            .leastSquares(
                20,
                (b, residuals) ->
                    Arrays.setAll(
                        residuals,
                        t ->
                            b[0] * Math.exp(-b[1] * t)
                                + b[2] * Math.exp(-b[3] * t)
                                - (Math.exp(-0.1 * t)
                                    + 3 * Math.exp(-t)
                                    + 0.01 * Math.sin(t * t))));

    assertThat(solve(problem, 10_000).bestPoint())
        .containsExactly(new double[] {1, 0.1, 3, 1}, within(0.1));
  }

  @Test
  void followsAnEqualityWithoutABudget() {
    FunctionProblem problem =
        FunctionProblem.builder()
            .variables(Variable.real("x").list(2))
            .equality(x -> x[0] * x[0] + x[1] * x[1] - 1)
            .maximize(x -> 3 * x[0] + 4 * x[1]);

    Outcome outcome =
        Auto.builder(problem)
            .unlimitedEvaluations()
            .maxTime(Duration.ofHours(1))
            .stall(2000)
            .onNotice(notice -> {})
            .seed(1)
            .solve();

    assertThat(outcome.bestValue()).isCloseTo(5, within(1e-5));
  }
}
