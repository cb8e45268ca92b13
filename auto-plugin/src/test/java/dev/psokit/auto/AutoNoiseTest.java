package dev.psokit.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.psokit.core.Outcome;
import dev.psokit.core.internal.Vectors;
import dev.psokit.core.plugin.RandomStream;
import dev.psokit.core.problem.ArrayProblem;
import dev.psokit.core.problem.FunctionProblem;
import dev.psokit.core.problem.Variable;
import java.time.Duration;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AutoNoiseTest {
  private static final double[] SLOPE = {2, 3, 6};

  private final RandomStream noise = RandomStream.seeded(7);

  private static FunctionProblem.Builder inBox(int dimension, double reach) {
    return FunctionProblem.builder()
        .variables(
            IntStream.range(0, dimension)
                .mapToObj(j -> Variable.real("x" + j, -reach, reach))
                .toList());
  }

  private static double ellipsoid(double[] x) {
    return IntStream.range(0, x.length)
        .mapToDouble(j -> Math.pow(1e6, j / (x.length - 1.0)) * Math.pow(x[j] - 1, 2))
        .sum();
  }

  private static Auto.Builder on(ArrayProblem problem) {
    return Auto.builder(problem)
        .maxEvaluations(2000L * problem.numberOfVariables())
        .onNotice(notice -> {})
        .seed(1);
  }

  /** The true value of the result, after a check that the reported one is honest. */
  private double trueValue(FunctionProblem.Builder builder, ToDoubleFunction<double[]> truth) {
    Outcome outcome =
        on(builder.minimize(x -> truth.applyAsDouble(x) + noise.nextGaussian())).solve();
    double value = truth.applyAsDouble(outcome.bestPoint());
    assertThat(outcome.feasible()).isTrue();
    assertThat(outcome.bestValue())
        .isCloseTo(value, within(4 * outcome.standardError().orElseThrow()));
    return value;
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void getsFarBelowTheNoiseOnAnEllipsoid(boolean declared) {
    FunctionProblem.Builder builder = declared ? inBox(10, 5).noisy() : inBox(10, 5);

    assertThat(trueValue(builder, AutoNoiseTest::ellipsoid)).isLessThan(0.1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"constraint", "equality", "requirement", "noisy constraint"})
  void endsFeasibleAndNearTheOptimumOnAConstraint(String kind) {
    FunctionProblem.Builder builder = inBox(3, 1);
    switch (kind) {
      case "constraint" -> builder.constraint(x -> Vectors.dot(x, x) - 1);
      case "equality" -> builder.equality(x -> Vectors.dot(x, x) - 1);
      case "requirement" -> builder.require(x -> Vectors.dot(x, x) - 1);
      default -> builder.constraint(x -> Vectors.dot(x, x) - 1 + 0.01 * noise.nextGaussian());
    }

    assertThat(trueValue(builder, x -> Vectors.dot(SLOPE, x))).isBetween(-7.01, -6.4);
  }

  @Test
  void findsTheBestNameAndWholeNumber() {
    double[] costs = {2, 3, 1.5, 9, 0, 9, 1.5};
    FunctionProblem.Builder builder =
        inBox(1, 5)
            .variable(Variable.oneOf("name", "a", "b", "c", "d", "e", "f", "g"))
            .variable(Variable.integer("count", 0, 20));

    assertThat(trueValue(builder, x -> x[0] * x[0] + costs[(int) x[1]] + Math.abs(x[2] - 13)))
        .isLessThan(0.3);
  }

  @ParameterizedTest
  @ValueSource(doubles = {100, Double.NaN})
  void findsNoiseThatDoesNotShowAtTheStart(double far) {
    Outcome outcome =
        on(inBox(2, 5)
                .start(4, 4)
                .minimize(x -> x[0] > 3 ? far : Vectors.dot(x, x) + noise.nextGaussian()))
            .solve();

    assertThat(outcome.standardError()).isPresent();
    assertThat(outcome.bestValue()).isCloseTo(0, within(0.5));
  }

  @Test
  void doesNotTakeTheLastDigitsOfASumForNoise() {
    Outcome outcome =
        on(inBox(2, 5).minimize(x -> Vectors.dot(x, x) + 1e-16 * noise.nextDouble())).solve();

    assertThat(outcome.standardError()).isEmpty();
  }

  @Test
  void needsNoBudget() {
    Outcome outcome =
        Auto.builder(inBox(3, 5).minimize(x -> ellipsoid(x) + noise.nextGaussian()))
            .unlimitedEvaluations()
            .maxTime(Duration.ofHours(1))
            .stopWhen(progress -> progress.evaluations() > 10_000)
            .onNotice(notice -> {})
            .seed(1)
            .solve();

    assertThat(ellipsoid(outcome.bestPoint())).isLessThan(0.2);
    assertThat(outcome.standardError()).isPresent();
  }
}
