package dev.psokit.examples.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.psokit.auto.Auto;
import dev.psokit.core.Outcome;
import dev.psokit.core.problem.ArrayProblem;
import dev.psokit.problems.ProblemFile;
import java.io.File;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The problem files among the examples, against answers that need no search. */
class ProblemExamplesTest {
  private static ArrayProblem problem(String name) {
    return ProblemFile.read(Path.of("problems", name)).problem();
  }

  private static void needPython() {
    assumeTrue(
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(entry -> new File(entry, "python3").canExecute()),
        "python3 is not on the PATH");
  }

  @Test
  void theShelfIsTheCheapestOfAllThatAreStiffEnough() {
    double least = Double.POSITIVE_INFINITY;
    for (double[] wood : new double[][] {{12e9, 2600}, {9e9, 1100}}) {
      for (int brackets : new int[] {2, 3, 5}) {
        for (int millimetres = 12; millimetres <= 45; millimetres += 3) {
          double thickness = millimetres / 1000.0;
          double slenderness = 2.4 / (brackets - 1) / thickness;
          double depth = Math.max(0.25, 5 * 900 * 300 * Math.pow(slenderness, 3) / 32 / wood[0]);
          if (depth <= 0.4) {
            least = Math.min(least, wood[1] * 2.4 * depth * thickness + 9 * brackets);
          }
        }
      }
    }

    Outcome best = Auto.builder(problem("shelf.yaml")).seed(1).solve();

    assertThat(best.feasible()).isTrue();
    assertThat(best.bestValue()).isCloseTo(least, within(1e-6));
  }

  @Test
  void thePortfolioIsThatOfLagrangesMultipliers() {
    double[] risk = {0.10, 0.13, 0.16, 0.19};
    double[] gain = {0.03, 0.05, 0.06, 0.08};
    double[] moments = new double[3];
    for (int i = 0; i < 4; i++) {
      for (int power = 0; power < 3; power++) {
        moments[power] += Math.pow(gain[i] - 0.05, power) / (risk[i] * risk[i]);
      }
    }

    Outcome best = Auto.builder(problem("portfolio.yaml")).seed(1).solve();

    assertThat(best.feasible()).isTrue();
    assertThat(best.bestValue())
        .isCloseTo(moments[2] / (moments[0] * moments[2] - moments[1] * moments[1]), within(1e-7));
  }

  @Test
  void theCoolingFitIsThatOfSciPy() {
    Outcome best = Auto.builder(problem("cooling.yaml")).seed(1).solve();

    // scipy.optimize.curve_fit on the same rows.
    assertThat(best.bestPoint())
        .containsExactly(new double[] {21.16608, 68.46885, 0.05624895}, within(1e-4));
    assertThat(best.standardErrors().get("k")).isCloseTo(0.00061585, within(1e-6));
  }

  @Test
  void theTwoDecaysShareTheBaselineOfSciPy() {
    Outcome best = Auto.builder(problem("decays.yaml")).maxEvaluations(2000).seed(1).solve();

    // scipy.optimize.curve_fit on the rows of both files.
    assertThat(best.bestValue()).isCloseTo(33.116837, within(1e-5));
    assertThat(best.bestVariables().get("y0")).isCloseTo(15.1603, within(1e-3));
  }

  @Test
  @Tag("slow")
  void thePipesWallIsTheThinnestThatSwellsLittleEnough() {
    needPython();

    Outcome best = Auto.builder(problem("pipe.yaml")).maxEvaluations(30).seed(1).solve();

    assertThat(best.feasible()).isTrue();
    assertThat(best.bestPoint()[0]).isCloseTo(8e6 * 0.25 * 0.25 / (2e11 * 2e-4), within(1e-5));
  }

  @Test
  @Tag("slow")
  void theWingsSolverGivesItsDragThroughFiles() {
    needPython();

    assertThat(problem("wing.yaml").value(10, 2))
        .isCloseTo(200 + 81e6 / (1000 * Math.PI * 0.9 * 100), within(1e-9));
  }

  @Test
  @Tag("slow")
  void theBakerysProfitIsTheExpectedOneAndNotTheLuckiest() {
    needPython();

    Outcome best = Auto.builder(problem("bakery.yaml")).maxEvaluations(2000).seed(1).solve();

    // At best 130 units are made for 255. A month's mean has a standard deviation of about 22.
    double dough = best.bestPoint()[0];
    assertThat(dough).isBetween(105.0, 155.0);
    assertThat(best.bestValue()).isCloseTo(3 * dough - Math.pow(dough - 40, 2) / 60, within(13.0));
    assertThat(best.standardError()).isPresent();
  }

  @Test
  @Tag("slow")
  void theReactorsRatesAreThoseOfSciPyWithinFifteenRunsForEach() {
    needPython();

    Outcome best = Auto.builder(problem("reactor.yaml")).maxEvaluations(15 * 3).seed(1).solve();

    // scipy.optimize.least_squares on the exact solution, by the matrix exponential.
    assertThat(best.bestPoint())
        .containsExactly(new double[] {1.19249, 0.29493, 0.25039}, within(2e-4));
    assertThat(best.bestValue()).isCloseTo(8.72663e-4, withinPercentage(0.01));
    assertThat(best.outputs()).containsOnlyKeys("A", "B", "yield");
  }
}
