package dev.psokit.problems.internal.engineering;

import static dev.psokit.problems.ReferenceValues.assertClose;
import static dev.psokit.problems.ReferenceValues.numbers;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.psokit.core.problem.ArrayProblem;
import dev.psokit.core.problem.Variable;
import dev.psokit.problems.Problems;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

class EngineeringTest {
  private static ArrayProblem problem(String name) {
    return Problems.create(name, Problems.named(name).defaultDimension(), 1);
  }

  private static DoubleSolution evaluate(String name, double... point) {
    ArrayProblem problem = problem(name);
    DoubleSolution solution = problem.createSolution();
    for (int j = 0; j < point.length; j++) {
      solution.variables().set(j, point[j]);
    }
    return problem.evaluate(solution);
  }

  @ParameterizedTest
  @CsvSource({
    "welded-beam, 0.3 4 8 0.4, 3.1688316,"
        + " -4469.52923886 -10312.5 -0.1 -2.2194401 -0.175 -0.23928125 -34575.4213409",
    "pressure-vessel, 1 0.5 50 100, 6643.235, -0.035 -0.023 -12996.9389957 -140",
    "spring, 0.06 0.5 10, 0.0216, -0.343604057727 -0.133409223981 -2.3708 -0.626666666667",
    "speed-reducer, 3 0.75 20 7.8 8 3.4 5.3, 3580.95881819, -0.2 -0.411111111111 -0.543086289676"
        + " -0.916510370745 -0.044933177877 -0.0077724118512 -0.625 0.25 -0.666666666667"
        + " -0.102564102564 -0.03375",
    "three-bar-truss, 0.6 0.5, 219.705627485, 0.431715103713 -1.09838177038 -0.469903125906"
  })
  void givesEveryFormulasValueInJmetalsSign(String name, String point, double cost, String g) {
    DoubleSolution solution = evaluate(name, numbers(point));
    double[] expected = numbers(g);
    assertClose(name, solution.objectives()[0], cost, 1e-9);
    assertThat(solution.constraints()).hasSameSizeAs(expected);
    for (int i = 0; i < expected.length; i++) {
      assertClose("g" + (i + 1), -solution.constraints()[i], expected[i], 1e-9);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "welded-beam, 0.20572964 3.470488664 9.036623908 0.20572964",
    "pressure-vessel, 0.778168642 0.384649163 40.319618725 200",
    "spring, 0.051689048 0.356717418 11.288984876",
    "speed-reducer, 3.500000001 0.7 17 7.3 7.715319912 3.350214667 5.286654465",
    "three-bar-truss, 0.788675133 0.408248295",
    "fm-sound-wave, -1 -5 1.5 4.8 2 4.9",
    "lennard-jones, 0 0 0 1.015937 0 0 0.495986 0.853802 0 -0.294770 0.761409 0.604562"
        + " 0.510492 0.242720 0.801070 0.051659 0.669382 1.555165 1.320346 0.783202 0.541531"
        + " 1.412134 -0.120938 0.927647 0.526143 1.244567 0.907857 1.065706 0.644895 1.498274"
  })
  void theBestKnownPointIsAFeasibleSuccess(String name, String text) {
    ArrayProblem problem = problem(name);
    double[] point = numbers(text);
    DoubleSolution solution = evaluate(name, point);
    assertThat(Arrays.stream(solution.constraints()).filter(c -> c < 0)).isEmpty();
    assertThat(solution.objectives()[0])
        .isCloseTo(problem.optimum().orElseThrow(), within(problem.threshold().orElseThrow() / 20));
    for (int j = 0; j < point.length; j++) {
      Variable variable = problem.variables().get(j);
      assertThat(point[j]).isBetween(variable.lower(), variable.upper());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "fm-sound-wave, 0 0 0 0 0 0, 31.014046918141865",
    "fm-sound-wave, 1 1 1 1 1 1, 93.11531368811305",
    "fm-sound-wave, 0.5 -2 3 1.25 -4 6, 35.724198788577574",
    "fm-sound-wave, 1 5 1.5 4.8 2 4.9, 87.50317256103237",
    "lennard-jones, 0 0 0 0 1 0 0 2 0 1 0 0 1 1 0 1 2 0 2 0 0 2 1 0 2 2 0 0 0 1,"
        + " -15.790869612943105"
  })
  void givesTheUnconstrainedProblemsValues(String name, String point, double value) {
    assertClose(name, problem(name).value(numbers(point)), value, 1e-12);
  }

  @Test
  void aDivisionByZeroIsInfeasibleOrInfinite() {
    assertThat(evaluate("three-bar-truss", 0, 0).constraints()[0]).isNegative();
    assertThat(evaluate("spring", 0.5, 0.5, 10).constraints()[1]).isNegative();
    assertThat(problem("lennard-jones").value(new double[30])).isEqualTo(Double.POSITIVE_INFINITY);
  }

  @Test
  void eachAtomHasMoreRoomThanTheLast() {
    List<Variable> variables = problem("lennard-jones").variables();
    assertThat(IntStream.of(0, 2, 3, 5, 6, 29).mapToObj(j -> variables.get(j).upper()))
        .containsExactly(4.0, Math.PI, 4.0, 4.0, 4.25, 6.0);
  }
}
