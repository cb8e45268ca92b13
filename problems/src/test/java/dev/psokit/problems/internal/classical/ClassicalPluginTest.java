package dev.psokit.problems.internal.classical;

import static dev.psokit.problems.ReferenceValues.assertClose;
import static dev.psokit.problems.ReferenceValues.numbers;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.psokit.problems.ProblemPlugin;
import dev.psokit.problems.Problems;
import dev.psokit.problems.internal.function.DoubleArrays;
import dev.psokit.problems.internal.function.Matrix;
import dev.psokit.problems.internal.function.Rotations;
import dev.psokit.problems.internal.suite.Benchmark;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClassicalPluginTest {
  private static Benchmark create(String name, int dimension, int instance) {
    return (Benchmark) Problems.create(name, dimension, instance);
  }

  /** {@code M (x - from) + to}, by the plain product. */
  private static double[] turned(Matrix matrix, double[] x, double[] from, double to) {
    double[] z = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      for (int j = 0; j < x.length; j++) {
        z[i] += matrix.at(i, j) * (x[j] - from[j]);
      }
      z[i] += to;
    }
    return z;
  }

  @ParameterizedTest
  @CsvSource({
    "rotated-quadric, QUADRIC, 0",
    "rotated-rosenbrock, ROSENBROCK, 1",
    "eopso-f9, ACKLEY, 0",
    "eopso-f10, GRIEWANK, 0",
    "eopso-f11, WEIERSTRASS, 0",
    "eopso-f12, RASTRIGIN, 0",
    "eopso-f13, NONCONTINUOUS_RASTRIGIN, 0",
    "eopso-f14, SCHWEFEL, 420.96"
  })
  void aRotatedFunctionIsThePrintedOneOfAPlainProduct(
      String name, ClassicalFormula formula, double pivot) {
    SplittableRandom random = new SplittableRandom(1);
    for (int dimension : new int[] {2, 9, 30}) {
      Matrix matrix =
          name.startsWith("eopso") ? Rotations.sparse(dimension, 3) : Rotations.of(dimension, 3);
      Benchmark plain = create(name, dimension, 3);
      Benchmark twin = create(name + "-shifted", dimension, 3);
      for (int i = 0; i < 50; i++) {
        double[] x = random.doubles(dimension, -formula.bound(), formula.bound()).toArray();
        double[] y = turned(matrix, x, DoubleArrays.filled(dimension, pivot), pivot);
        double[] z = turned(matrix, x, twin.optimalPoint(), formula.optimum());
        assertClose(name, plain.value(x), Printed.value(formula, y), 1e-10);
        assertClose(name, twin.value(x), Printed.value(formula, z), 1e-10);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"sphere", "offset-sphere", "eopso-f2", "dmpsorh-f7", "cbmpso-f4"})
  void aTwinIsItsFunctionMovedWithinTheSameBox(String name) {
    Benchmark plain = create(name, 5, 2);
    Benchmark twin = create(name + "-shifted", 5, 2);
    double[] step = {0.3, -1, 2, 0.01, -0.7};
    double[] x = DoubleArrays.of(5, j -> plain.optimalPoint()[j] + step[j]);
    double[] moved = DoubleArrays.of(5, j -> twin.optimalPoint()[j] + step[j]);
    assertClose(name, twin.value(moved), plain.value(x), 1e-11);
    assertThat(twin.variables()).hasToString(plain.variables().toString());
    assertThat(twin.threshold()).isEqualTo(plain.threshold());
  }

  @Test
  void onlyTheSparselyRotatedFunctionsHaveANewRevision() {
    assertThat(Problems.all().stream().filter(p -> p.revision() != 1).map(ProblemPlugin::name))
        .hasSize(12)
        .allMatch(name -> name.matches("eopso-f(9|1[0-4])(-shifted)?"));
    assertThat(create("eopso-f9", 5, 2).definition())
        .isEqualTo("eopso-f9, dimension 5, sparse rotation, instance 2");
  }

  @Test
  void aTwinsOptimumFillsTheCentralEightyPercentOfALopsidedBox() {
    DoubleSummaryStatistics coordinates =
        Arrays.stream(create("cbmpso-f1-shifted", 10_000, 1).optimalPoint()).summaryStatistics();
    assertThat(coordinates.getMin()).isBetween(-85.0, -84.8);
    assertThat(coordinates.getMax()).isBetween(34.8, 35.0);
    assertThat(coordinates.getAverage()).isCloseTo(-25, within(2.0));
  }

  @ParameterizedTest
  @EnumSource
  void aPlacedFunctionIsFoundAgainAndHasItsMinimumThere(Placement placement) {
    Benchmark problem = create(Problems.named("rosenbrock" + placement.suffix()).reference(), 6, 4);
    double[] optimum = problem.optimalPoint();
    assertThat(problem.value(optimum)).isZero();
    switch (placement) {
      case CENTER -> assertThat(optimum).containsOnly(0);
      case DIAGONAL -> {
        assertThat(optimum).containsOnly(optimum[0]);
        assertThat(Math.abs(optimum[0]) / 4.096).isBetween(0.2, 0.4);
      }
      case RANDOM, RANDOM_ROTATED ->
          assertThat(optimum)
              .doesNotHaveDuplicates()
              .isEqualTo(create("rosenbrock-shifted", 6, 4).optimalPoint());
    }
  }

  @Test
  void onlyAClassicalFunctionCanBePlaced() {
    assertThatThrownBy(() -> Problems.named("bbob-f1-center"))
        .hasMessageContaining("unknown problem 'bbob-f1-center'");
  }

  @ParameterizedTest
  @CsvSource({
    "eopso, 100 2.04 32.7 600 0.5 5.12 5.12 500 32.7 600 0.5 5.12 5.12 500,"
        + " 1e-6 10 1e-6 1e-6 1e-6 1e-6 1e-6 2000 1e-6 1e-6 1e-6 10 1e-6 3000",
    "dmpsorh, 100 100 2.084 600 32 5.12 500 0.5 5.12 100 100 100 100 100,"
        + " 1e-100 5e-6 5e-2 0 5e-14 0 5e-4 0 0 1e-10 10 50 0.5 5e3",
    "cbmpso, 50 50 50 50 50 50, 0.01 0.01 0.01 0.01 0.01 0.02",
    "eipso, 32.768 600 0.5 5.12 5.12 500, 1e-8 1e-8 1e-8 1e-8 1e-8 1e-8",
    "dmpso-perl, 100 100 2.084 600 32 5 500 0.5, 1e-8 1e-8 1e-8 1e-8 1e-8 1e-8 5e-4 1e-8"
  })
  void eachPapersSetHasItsOwnBoxesAndThresholds(String paper, String uppers, String thresholds) {
    List<Benchmark> problems =
        Problems.expand(paper).stream().map(plugin -> create(plugin.name(), 10, 1)).toList();
    assertThat(problems.stream().mapToDouble(p -> p.variables().get(9).upper()).toArray())
        .containsExactly(numbers(uppers));
    assertThat(problems.stream().mapToDouble(p -> p.threshold().orElseThrow()).toArray())
        .containsExactly(numbers(thresholds));
  }
}
