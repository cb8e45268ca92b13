package dev.psokit.numerics.internal.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.psokit.core.Outcome;
import dev.psokit.core.problem.FunctionProblem;
import dev.psokit.core.problem.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IntegerSearchTest {
  private static FunctionProblem.Builder binary(int count) {
    FunctionProblem.Builder builder = FunctionProblem.builder().start(new double[count]);
    IntStream.range(0, count).forEach(j -> builder.variable(Variable.integer("y" + j, 0, 1)));
    return builder;
  }

  /** The worths are 0 to 39 in a mixed order, and no single move keeps the count. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void picksTheBestThreeByPairsOfMoves(boolean required) {
    FunctionProblem.Builder builder = binary(40);
    if (required) {
      builder.require(x -> Arrays.stream(x).sum() - 3).require(x -> 3 - Arrays.stream(x).sum());
    } else {
      builder.equality(x -> Arrays.stream(x).sum() - 3);
    }

    Outcome outcome =
        Runs.fromItsStart(
            builder.maximize(
                x -> IntStream.range(0, 40).mapToDouble(j -> j * 7 % 40 * x[j]).sum()));

    assertThat(outcome.feasible()).isTrue();
    assertThat(outcome.bestValue()).isEqualTo(39 + 38 + 37);
  }

  @Test
  void crossesALongRangeInFewStepsAndRepeatsNoPointWithinARun() {
    List<Double> asked = new ArrayList<>();

    Outcome outcome =
        Runs.fromItsStart(
            FunctionProblem.builder()
                .variable(Variable.integer("n", 0, 1e9))
                .start(0)
                .minimize(
                    x -> {
                      asked.add(x[0]);
                      return Math.abs(x[0] - 123_456_789);
                    }));

    assertThat(outcome.bestValue()).isZero();
    assertThat(asked).hasSizeLessThan(500).doesNotHaveDuplicates();
  }

  @Test
  void triesEveryNameThoughTheNextOnesAreWorse() {
    double[] costs = {2, 9, 8, 7, 9, 1, 9};

    Outcome outcome =
        Runs.fromItsStart(
            FunctionProblem.builder()
                .variable(Variable.oneOf("name", "a", "b", "c", "d", "e", "f", "g"))
                .start(0)
                .minimize(x -> costs[(int) x[0]]));

    assertThat(outcome.bestTexts()).containsEntry("name", "f");
  }

  /** Kocis and Grossmann (1988). The start is a local optimum, of the value 2.236. */
  @Test
  void solvesForTheRealsAfterEachMove() {
    Outcome outcome =
        Runs.fromItsStart(
            FunctionProblem.builder()
                .variable(Variable.real("x", 0, 1.6))
                .variable(Variable.integer("y", 0, 1))
                .constraint(x -> 1.25 - x[0] * x[0] - x[1])
                .constraint(x -> x[0] + x[1] - 1.6)
                .start(Math.sqrt(1.25), 0)
                .minimize(x -> 2 * x[0] + x[1]));

    assertThat(outcome.bestPoint()).containsExactly(new double[] {0.5, 1}, within(1e-9));
  }

  @Test
  void fitsAModelWithAWholeExponent() {
    Outcome outcome =
        Runs.fromItsStart(
            FunctionProblem.builder()
                .variable(Variable.real("factor"))
                .variable(Variable.integer("exponent", 0, 9))
                .start(1, 0)
                .leastSquares(
                    6,
                    (x, r) ->
                        Arrays.setAll(r, t -> x[0] * Math.pow(t, x[1]) - 0.3 * Math.pow(t, 4))));

    assertThat(outcome.bestPoint()).containsExactly(new double[] {0.3, 4}, within(1e-10));
  }
}
