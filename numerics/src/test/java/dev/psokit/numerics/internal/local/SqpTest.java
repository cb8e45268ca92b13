package dev.psokit.numerics.internal.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.psokit.core.Outcome;
import dev.psokit.core.problem.ArrayProblem;
import dev.psokit.core.problem.FunctionProblem;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The numbered problems, their starts and their optima are Hock and Schittkowski's (1981). */
class SqpTest {
  private static double square(double value) {
    return value * value;
  }

  private static double squares(double[] x) {
    return Arrays.stream(x).map(SqpTest::square).sum();
  }

  private static double sixDigits(double value) {
    return new BigDecimal(value, new MathContext(6)).doubleValue();
  }

  private static Outcome reaches(double optimum, double tolerance, ArrayProblem problem) {
    Outcome outcome = Runs.fromItsStart(problem);
    assertThat(outcome.feasible()).isTrue();
    assertThat(outcome.bestValue()).isCloseTo(optimum, within(tolerance));
    return outcome;
  }

  private static FunctionProblem.Builder problem71() {
    return Runs.inBox(4, 1, 5)
        .constraint(x -> 25 - x[0] * x[1] * x[2] * x[3])
        .equality(x -> squares(x) - 40, 1e-9)
        .start(1, 5, 5, 1);
  }

  @Test
  void solvesProblem71InFewEvaluations() {
    Outcome outcome =
        reaches(
            17.0140173, 1e-7, problem71().minimize(x -> x[0] * x[3] * (x[0] + x[1] + x[2]) + x[2]));

    assertThat(outcome.bestPoint())
        .containsExactly(new double[] {1, 4.7429994, 3.8211503, 1.3794082}, within(1e-5));
    assertThat(outcome.evaluations()).isLessThan(150);
  }

  /** Wächter and Biegler's (2000) example, on which line-search interior methods fail. */
  @Test
  void goesOnWhereTheLinearisedConstraintsContradictEachOther() {
    reaches(
        1,
        1e-5,
        Runs.inBox(3, -5, 5)
            .equality(x -> square(x[0]) - x[1] - 1)
            .equality(x -> x[0] - x[2] - 0.5)
            .constraint(x -> -x[1])
            .constraint(x -> -x[2])
            .start(-2, 1, 1)
            .minimize(x -> x[0]));
  }

  @Test
  void solvesProblem13WhichHasNoMultipliers() {
    reaches(
        1,
        1e-4,
        Runs.inBox(2, 0, 3)
            .constraint(x -> x[1] - Math.pow(1 - x[0], 3))
            .start(0, 0)
            .minimize(x -> square(x[0] - 2) + square(x[1])));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-30, 1, 1e30})
  void findsTheSamePointInAnyUnits(double unit) {
    Outcome outcome =
        reaches(
            7 * unit,
            1e-5 * unit,
            Runs.inBox(3, -1, 1)
                .equality(x -> (squares(x) - 1) / unit, 1e-6 / unit)
                .start(0.9, -0.5, 0.1)
                .maximize(x -> unit * (2 * x[0] + 3 * x[1] + 6 * x[2])));

    assertThat(outcome.bestPoint())
        .containsExactly(new double[] {2 / 7.0, 3 / 7.0, 6 / 7.0}, within(1e-5));
  }

  @Test
  void followsAnEqualityOfManyVariables() {
    int size = 120;
    double[] start = new double[size];
    Arrays.fill(start, 0.5);

    reaches(
        1 / IntStream.rangeClosed(1, size).mapToDouble(i -> 1.0 / i).sum(),
        1e-6,
        Runs.inBox(size, 0, 1)
            .equality(x -> Arrays.stream(x).sum() - 1)
            .start(start)
            .minimize(
                x -> IntStream.range(0, size).mapToDouble(j -> (j + 1) * square(x[j])).sum()));
  }

  @Test
  void endsAtTheLeastViolationIfNoPointIsFeasible() {
    Outcome outcome =
        Runs.fromItsStart(
            Runs.inBox(2, -3, 3).constraint(x -> squares(x) + 1).start(2, 1).minimize(x -> x[0]));

    assertThat(outcome.violation()).isCloseTo(1, within(1e-2));
    assertThat(outcome.evaluations()).isLessThan(1000);
  }

  /** Crawling on takes over 6,000 evaluations. */
  @Test
  void givesUpSoonAtTheKinksOfAMaximum() {
    Outcome outcome =
        Runs.fromItsStart(
            Runs.inBox(10, -5, 5)
                .constraint(
                    x ->
                        IntStream.range(0, 10)
                            .mapToDouble(j -> square(x[j]) - j - 1)
                            .max()
                            .orElseThrow())
                .start(new double[10])
                .minimize(x -> Arrays.stream(x).sum()));

    assertThat(outcome.evaluations()).isLessThan(5000);
  }

  /** A factor hides the rounding from the digits. */
  @ParameterizedTest
  @ValueSource(doubles = {1, Math.PI})
  void solvesAnObjectiveOfSixDigits(double factor) {
    reaches(
        factor * 17.014,
        factor * 2e-4,
        problem71().minimize(x -> factor * sixDigits(x[0] * x[3] * (x[0] + x[1] + x[2]) + x[2])));
  }

  @Test
  void solvesAConstraintOfSixDigits() {
    reaches(
        -Math.sqrt(5),
        1e-4,
        Runs.inBox(2, -2, 2)
            .constraint(x -> sixDigits(10 + squares(x)) - 11)
            .start(0.1, 0.3)
            .minimize(x -> Math.E * (x[0] + 2 * x[1]) / Math.E));
  }

  @Test
  void followsACurvedRequirementFromAStartThatBreaksIt() {
    reaches(
        -7,
        1e-7,
        Runs.inBox(3, -2, 2)
            .require(x -> squares(x) - 1)
            .start(1.5, -2, 1)
            .minimize(x -> 2 * x[0] + 3 * x[1] + 6 * x[2]));
  }

  /** At the start y can neither rise nor fall alone. */
  @Test
  void leavesACornerOfTheRequirements() {
    reaches(
        4.5,
        1e-7,
        Runs.inBox(2, -5, 5)
            .require(x -> x[0] + x[1] - 3)
            .require(x -> x[0] - x[1] - 1)
            .start(2, 1)
            .minimize(x -> square(x[0] - 2) + square(x[1] - 4)));
  }

  @Test
  void movesAlongARequiredEqualityThoughNoProbeFitsIntoIt() {
    reaches(
        1.08,
        2e-4,
        Runs.inBox(3, 0, 1)
            .require(x -> x[0] + x[1] + x[2] - 1 - 1e-6)
            .require(x -> 1 - 1e-6 - x[0] - x[1] - x[2])
            .start(0, 0, 1)
            .minimize(x -> sixDigits(1 + square(x[0] - 0.9) + square(x[1] - 0.5) + square(x[2]))));
  }

  @Test
  void stepsBackFromPointsThatHaveNoValue() {
    reaches(
        -Math.log(2),
        1e-5,
        Runs.inBox(2, -1, 5)
            .equality(x -> x[0] + x[1] - 1)
            .start(0.01, 3)
            .minimize(x -> x[0] * Math.log(x[0]) + x[1] * Math.log(x[1])));
  }
}
