package dev.psokit.problems.internal.classical;

import static dev.psokit.problems.ReferenceValues.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.psokit.problems.Problems;
import dev.psokit.problems.internal.function.DoubleArrays;
import dev.psokit.problems.internal.function.Kernel;
import dev.psokit.problems.internal.function.Schwefel;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class FormulaTest {
  private static final int[] DIMENSIONS = {1, 2, 3, 7, 30, 101};

  private final SplittableRandom random = new SplittableRandom(1);

  private double[] near(int dimension, double center, double radius) {
    return DoubleArrays.of(dimension, j -> center + radius * random.nextDouble(-1, 1));
  }

  /** The printed Weierstrass sum is itself only that exact: its angles reach 2e10 radians. */
  private static double tolerance(ClassicalFormula formula, int dimension) {
    return dimension
        * switch (formula) {
          case WEIERSTRASS -> 3e-11;
          case SCHWEFEL, ROUNDED_SCHWEFEL -> 1e-12;
          default -> 1e-13;
        };
  }

  private static void assertAsPrinted(ClassicalFormula formula, Kernel kernel, double[] x) {
    double value = kernel.at(x);
    assertClose(formula.name(), value, Printed.value(formula, x), tolerance(formula, x.length));
    assertThat(value).isNotNegative();
  }

  @ParameterizedTest
  @EnumSource
  void equalsThePrintedFormulaInTheBoxAndBeyondIt(ClassicalFormula formula) {
    for (int dimension : DIMENSIONS) {
      Kernel kernel = formula.landscape(dimension).newKernel();
      for (int i = 0; i < 100; i++) {
        assertAsPrinted(formula, kernel, near(dimension, 0, formula.bound()));
        assertAsPrinted(formula, kernel, near(dimension, 0, 3 * formula.bound()));
      }
    }
  }

  /** Halves, thirds and the walls are where argument reduction and the triple angle are tried. */
  @ParameterizedTest
  @EnumSource
  void equalsThePrintedFormulaEverCloserToTheOptimumAndToAwkwardPoints(ClassicalFormula formula) {
    for (int dimension : new int[] {1, 2, 30}) {
      Kernel kernel = formula.landscape(dimension).newKernel();
      for (double center : new double[] {formula.optimum(), formula.bound(), -0.5, 1.0 / 6}) {
        for (double radius = 0.1; radius > 1e-18; radius *= 0.7) {
          assertAsPrinted(formula, kernel, near(dimension, center, radius));
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = ".*SCHWEFEL", mode = EnumSource.Mode.MATCH_NONE)
  void isExactlyZeroAtItsOptimum(ClassicalFormula formula) {
    for (int dimension : DIMENSIONS) {
      double[] optimum = DoubleArrays.filled(dimension, formula.optimum());
      assertThat(formula.landscape(dimension).newKernel().at(optimum)).isEqualTo(0);
    }
  }

  @ParameterizedTest
  @CsvSource({"RASTRIGIN, 1e-9", "GRIEWANK, 1e-9", "ACKLEY, 1e-16", "WEIERSTRASS, 1e-16"})
  void roundsToZeroWhereThePrintedFormulaDoes(ClassicalFormula formula, double radius) {
    Kernel kernel = formula.landscape(30).newKernel();
    double[] inside = near(30, 0, radius);
    double[] outside = near(30, 0, 1000 * radius);
    assertThat(kernel.at(inside)).isZero().isEqualTo(Printed.value(formula, inside));
    assertThat(kernel.at(outside))
        .isPositive()
        .isCloseTo(Printed.value(formula, outside), withinPercentage(5));
  }

  @Test
  void theRoundedSchwefelConstantLeavesThePapersFloor() {
    double[] optimum = DoubleArrays.filled(30, Schwefel.OPTIMUM);
    assertThat(Problems.create("dmpsorh-f7", 30, 1).value(optimum))
        .isCloseTo(3.82e-4, within(1e-6));
    assertThat(Problems.create("eopso-f8", 30, 1).value(optimum)).isBetween(0.0, 1e-11);
  }
}
