package dev.psokit.numerics.internal.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.psokit.core.Outcome;
import dev.psokit.core.problem.FunctionProblem;
import dev.psokit.core.problem.Variable;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The named problems, their starts and their optima are Moré, Garbow and Hillstrom's (1981). */
class LeastSquaresTest {
  private static final double[] DECAY = {
    80.3, 64.1, 53.4, 44.0, 38.3, 33.2, 30.1, 27.0, 25.6, 23.9
  };

  private static void decay(double[] x, double[] residuals) {
    Arrays.setAll(residuals, t -> x[0] + x[1] * Math.exp(-x[2] * t) - DECAY[t]);
  }

  private static FunctionProblem.Builder decayFit() {
    return Runs.unbounded(3).start(10, 40, 1);
  }

  @Test
  void solvesPowellsBadlyScaledFunction() {
    Outcome outcome =
        Runs.fromItsStart(
            Runs.inBox(2, -20, 20)
                .start(0, 1)
                .leastSquares(
                    2,
                    (x, r) -> {
                      r[0] = 1e4 * x[0] * x[1] - 1;
                      r[1] = Math.exp(-x[0]) + Math.exp(-x[1]) - 1.0001;
                    }));

    assertThat(outcome.bestValue()).isLessThan(1e-25);
    assertThat(outcome.bestPoint()[1]).isCloseTo(9.10615, within(1e-5));
  }

  @Test
  void solvesBrownsBadlyScaledFunction() {
    Outcome outcome =
        Runs.fromItsStart(
            Runs.unbounded(2)
                .start(1, 1)
                .leastSquares(
                    3,
                    (x, r) -> {
                      r[0] = x[0] - 1e6;
                      r[1] = x[1] - 2e-6;
                      r[2] = x[0] * x[1] - 2;
                    }));

    assertThat(outcome.bestPoint()[0]).isCloseTo(1e6, withinPercentage(1e-9));
    assertThat(outcome.bestPoint()[1]).isCloseTo(2e-6, withinPercentage(1e-6));
  }

  @Test
  void solvesJennrichAndSampsonsFunctionWhoseResidualsStayLarge() {
    Outcome outcome =
        Runs.fromItsStart(
            Runs.unbounded(2)
                .start(0.3, 0.4)
                .leastSquares(
                    10,
                    (x, r) ->
                        Arrays.setAll(
                            r,
                            i -> 4 + 2 * i - Math.exp((i + 1) * x[0]) - Math.exp((i + 1) * x[1]))));

    assertThat(outcome.bestValue()).isCloseTo(124.362, within(1e-3));
  }

  /** This and the next tests' values are from SciPy 1.17's least_squares. */
  @Test
  void agreesWithSciPyOnACurveThroughData() {
    Outcome outcome = Runs.fromItsStart(decayFit().leastSquares(10, LeastSquaresTest::decay));

    assertThat(outcome.bestPoint())
        .containsExactly(new double[] {19.9944712, 60.1710981, 0.3012546}, within(1e-5));
    assertThat(outcome.evaluations()).isLessThan(200);
  }

  @Test
  void endsExactlyOnABoundThatIsInItsWay() {
    Outcome outcome =
        Runs.fromItsStart(
            FunctionProblem.builder()
                .variable(Variable.real("level", 0, 15))
                .variable(Variable.real("size"))
                .variable(Variable.real("rate", 0, 5))
                .start(10, 40, 1)
                .leastSquares(10, LeastSquaresTest::decay));

    assertThat(outcome.bestPoint()[0]).isEqualTo(15);
    assertThat(outcome.bestValue()).isCloseTo(13.172544915, within(1e-7));
  }

  @ParameterizedTest
  @ValueSource(strings = {"constraint", "equality", "requirement"})
  void fitsWithinAConstraintOfAnyKind(String kind) {
    FunctionProblem.Builder builder = decayFit();
    switch (kind) {
      case "constraint" -> builder.constraint(x -> x[1] * x[2] - 15);
      case "equality" -> builder.equality(x -> x[1] * x[2] - 15, 1e-9);
      default -> builder.require(x -> x[1] * x[2] - 15);
    }

    Outcome outcome = Runs.fromItsStart(builder.leastSquares(10, LeastSquaresTest::decay));

    assertThat(outcome.feasible()).isTrue();
    assertThat(outcome.bestValue()).isCloseTo(14.066759091, within(1e-6));
  }

  @Test
  void fitsAModelThatIsComputedInSinglePrecision() {
    Outcome outcome =
        Runs.fromItsStart(
            decayFit()
                .leastSquares(
                    10,
                    (x, r) ->
                        Arrays.setAll(
                            r, t -> (float) (x[0] + x[1] * Math.exp(-x[2] * t)) - DECAY[t])));

    assertThat(outcome.bestPoint())
        .containsExactly(new double[] {19.9944712, 60.1710981, 0.3012546}, within(1e-2));
  }
}
