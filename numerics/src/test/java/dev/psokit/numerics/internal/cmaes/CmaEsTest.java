package dev.psokit.numerics.internal.cmaes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.sun.management.ThreadMXBean;
import dev.psokit.core.plugin.RandomStream;
import dev.psokit.core.problem.ArrayProblem;
import dev.psokit.problems.Problems;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CmaEsTest {
  private static final int LIMIT = 60_000;

  private double best;

  private static CmaEs launch(int dimension, boolean diagonal, long seed) {
    RandomStream random = RandomStream.seeded(seed);
    double[] mean = new double[dimension];
    Arrays.setAll(mean, j -> random.nextDouble());
    return new CmaEs(mean, 0.2, CmaEs.usualPopulation(dimension), diagonal, random);
  }

  /** The evaluations until a condition holds, or the limit. */
  private int evaluationsUntil(
      CmaEs run, ToDoubleFunction<double[]> function, Predicate<CmaEs> condition) {
    best = Double.POSITIVE_INFINITY;
    int made = 0;
    while (made < LIMIT && !condition.test(run)) {
      double[] fitness = Arrays.stream(run.ask()).mapToDouble(function).toArray();
      run.tell(fitness);
      best = Math.min(best, Arrays.stream(fitness).min().orElseThrow());
      made += fitness.length;
    }
    return made;
  }

  private static double sum(int terms, IntToDoubleFunction term) {
    return IntStream.range(0, terms).mapToDouble(term).sum();
  }

  private static double bowl(double[] x) {
    return sum(x.length, j -> Math.pow(x[j] - 0.3, 2));
  }

  /** Medians of a separate implementation. The slope f5 shows a faulty rule for the bounds. */
  @ParameterizedTest
  @CsvSource({"1, 10, 1600", "5, 10, 730", "10, 10, 4500", "11, 10, 3200", "5, 100, 9000"})
  void needsTheUsualEvaluationsOnBbob(int function, int dimension, double usual) {
    double[] counts = new double[9];
    for (int i = 0; i < counts.length; i++) {
      ArrayProblem problem = Problems.create("bbob-f" + function, dimension, i + 1);
      double target = problem.optimum().orElseThrow() + 1e-8;
      counts[i] =
          evaluationsUntil(
              launch(dimension, false, i),
              x -> problem.value(Arrays.stream(x).map(share -> 10 * share - 5).toArray()),
              run -> best <= target);
    }
    Arrays.sort(counts);

    assertThat(counts[4]).isCloseTo(usual, withinPercentage(function == 5 ? 40 : 15));
  }

  /** Worked from the formulas, for 10 variables and 10 samples. */
  @Test
  void hasTheDefaultWeightsAndRates() {
    Rates rates = new Rates(10, 10, false);

    assertThat(rates.weights[0]).isCloseTo(0.45627, withinPercentage(0.01));
    assertThat(rates.effectiveParents).isCloseTo(3.1673, withinPercentage(0.01));
    assertThat(rates.rankOne).isCloseTo(0.015284, withinPercentage(0.01));
    assertThat(rates.rankMu).isCloseTo(0.023552, withinPercentage(0.01));
    assertThat(rates.kept + rates.rankOne + rates.rankMu * Arrays.stream(rates.weights).sum())
        .isCloseTo(1, withinPercentage(1e-12));
  }

  @Test
  void aDiagonalLearnsScalesThatDifferAThousandfold() {
    ToDoubleFunction<double[]> ellipsoid =
        x -> sum(40, j -> Math.pow(1e6, j / 39.0) * Math.pow(x[j] - 0.05, 2));

    assertThat(evaluationsUntil(launch(40, true, 1), ellipsoid, run -> best < 1e-12))
        .isLessThan(25_000);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void findsAnOptimumWithHalfItsCoordinatesOnABound(boolean diagonal) {
    ToDoubleFunction<double[]> wedge =
        x -> sum(40, j -> j % 2 == 0 ? x[j] : Math.pow(x[j] - 0.3, 2));

    assertThat(evaluationsUntil(launch(40, diagonal, 1), wedge, run -> best < 1e-7))
        .isLessThan(40_000);
  }

  @Test
  void convergesWhenValuesAgreeToTwelveDigits() {
    CmaEs run = launch(5, false, 1);
    evaluationsUntil(run, x -> 1 + bowl(x), CmaEs::converged);

    assertThat(bowl(run.best())).isBetween(1e-17, 1e-12);
  }

  @Test
  void isExhaustedOnceItsStepsAreLostInRounding() {
    CmaEs run = launch(5, false, 1);

    assertThat(evaluationsUntil(run, CmaEsTest::bowl, CmaEs::exhausted)).isLessThan(5_000);
    assertThat(best).isLessThan(1e-26);
  }

  @Test
  void stagnatesOnNoiseButNotWhileItDescends() {
    RandomStream noise = RandomStream.seeded(2);

    assertThat(evaluationsUntil(launch(5, false, 1), x -> noise.nextDouble(), CmaEs::stagnant))
        .isLessThan(4_000);
    evaluationsUntil(launch(5, false, 1), CmaEsTest::bowl, run -> run.stagnant() || best < 1e-24);
    assertThat(best).isLessThan(1e-24);
  }

  @Test
  void isHopelessOnlyAgainstAFitnessBelowItsMinimum() {
    evaluationsUntil(launch(5, false, 1), CmaEsTest::bowl, run -> run.hopelessAgainst(-0.01));
    assertThat(best).isBetween(1e-7, 1e-2);

    evaluationsUntil(
        launch(5, false, 1), CmaEsTest::bowl, run -> run.hopelessAgainst(1e-30) || best < 1e-20);
    assertThat(best).isLessThan(1e-20);
  }

  @Test
  void keepsItsDistributionWhenResized() {
    CmaEs run = launch(5, false, 1);
    evaluationsUntil(run, CmaEsTest::bowl, unused -> best < 1e-10);

    assertThat(Arrays.stream(run.resized(50).ask()).map(CmaEsTest::bowl))
        .hasSize(50)
        .allMatch(value -> value < 1e-7);
  }

  @Test
  void allocatesNothingInAGeneration() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    CmaEs run = launch(10, false, 1);
    double[] fitness = new double[10];
    long before = threads.getCurrentThreadAllocatedBytes();
    for (int generation = 0; generation < 1000; generation++) {
      run.ask();
      run.tell(fitness);
    }

    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(8_000);
  }
}
