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
