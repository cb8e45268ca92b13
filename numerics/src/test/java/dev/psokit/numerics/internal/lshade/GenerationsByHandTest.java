package dev.psokit.numerics.internal.lshade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.psokit.contract.ScriptedSearch;
import dev.psokit.core.plugin.Box;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whole generations on the sphere in [-10, 10]^2. A row of draws makes one trial. */
class GenerationsByHandTest {
  /** (4, 0), (1, 2), (-8, 6) and (0, -3), of the values 16, 5, 100 and 9. */
  private static final double[] FOUR_POINTS = {0.7, 0.5, 0.55, 0.6, 0.1, 0.8, 0.5, 0.35};

  private final ScriptedSearch search = ScriptedSearch.sphere(2, -10, 10).draws(FOUR_POINTS);

  private static void assertPoints(List<double[]> points, double... coordinates) {
    assertThat(points.stream().flatMapToDouble(Arrays::stream).toArray())
        .containsExactly(coordinates, within(1e-9));
  }

  private void assertLastTrials(double... coordinates) {
    List<double[]> all = search.evaluated();
    assertPoints(all.subList(all.size() - coordinates.length / 2, all.size()), coordinates);
    assertThat(search.drawsLeft()).isZero();
  }

  /** A row: slot, CR's normal, F's uniform, e, a, b, the forced coordinate, and two uniforms. */
  @Test
  void lShadeUsesItsArchiveAndItsMemoryInTheNextGeneration() {
    LShade run = new LShade(search, 4, LShade.PUBLISHED);
    assertPoints(run.members(), 1, 2, 0, -3, 4, 0, -8, 6);
    // F is negative, then cut to 1; b is i, then a. The mutant (12, -9) is brought back halfway.
    search.draws(0, 0, 0.01, 0.99, 1, 1, 0, 2, 3, 0, 0.9, 0.1);
    search.draws(3, 2, 0.75, 0, 0, 2, 0, 0.9, 0.6); // F = 0.6 and CR = 0.7 gain 6.12
    search.draws(0, -1, 0.5, 0, 1, 0, 0, 0.1, 0.45); // F = 0.5 and CR = 0.4 gain 12
    search.draws(0, 0, 0.5, 0, 2, 1, 0, 0.9, 0.9); // F = 0.5 and CR = 0.5 gain 61.75
    run.generation();
    run.shrink(0.5);
    assertLastTrials(5.5, -9, -1.2, 1.2, 2, 0, -1.5, 6);
    assertPoints(run.members(), -1.2, 1.2, 2, 0, 1, 2, -1.5, 6);
    assertThat(run.fitness(3)).isCloseTo(38.25, within(1e-9));

    // Places 4 to 6 are the archive: (0, -3), (4, 0), (-8, 6). Slot 0 has CR = 0.5094.
    double f = (6.12 * 0.36 + 73.75 * 0.25) / (6.12 * 0.6 + 73.75 * 0.5);
    search.draws(0, 0, 0.5, 0, 0, 6, 0, 0.9, 0.505);
    search.draws(1, 0, 0.5, 1, 0, 4, 0, 0.9, 0.505);
    search.draws(0, 0, 0.5, 0, 0, 5, 1, 0.515, 0.9);
    search.draws(1, 0, 0.5, 1, 0, 1, 0, 0.1, 0.1);
    run.generation();
    assertLastTrials(-1.2 + 10 * f, 1.2 - 6 * f, 1.4, 0, 1, 2 + 0.4 * f, -1.35, 3.6);
  }

  @Test
  void aTrialThatTiesReplacesItsParent() {
    Box box = search.box();
    ScriptedSearch flat = new ScriptedSearch(box, x -> 7).draws(FOUR_POINTS);
    LShade run = new LShade(flat, 4, LShade.PUBLISHED);
    for (int i = 0; i < 4; i++) {
      flat.draws(0, 0, 0.5, 0, 0, i < 2 ? 2 : 1, 0, 0.1, 0.1);
    }
    run.generation();

    assertThat(run.members()).containsExactlyElementsOf(flat.evaluated().subList(4, 8));
  }

  /** The rows are as L-SHADE's. The fifth member is (6, 6). */
  @Test
  void jsoKeepsItsOrderAndChangesItsRulesWithTheProgress() {
    Jso run = new Jso(search.draws(0.8, 0.8), 5, Jso.PUBLISHED);
    search.draws(0, 0, 0.5, 0, 2, 1, 0, 0.9, 0.75); // F = 0.3 and CR = 0.8 gain 5.4087
    search.draws(4, 0, 0.5, 0, 1, 0, 2, 0, 0.9, 0.85); // F = 0.9 is cut to 0.7; e is first i
    search.draws(0, -3, 0.75, 0, 0, 4, 0, 0.9, 0.65); // F = 0.4 and CR raised to 0.7 gain 54.4112
    search.draws(0, 0, 0.5, 0, 2, 0, 0, 0.9, 0.85);
    search.draws(0, 0, 0.5, 1, 0, 2, 0, 0.9, 0.9);
    run.generation(0.1);
    run.shrink(0.7);
    assertLastTrials(3.07, -1.08, 8.91, -4.65, -6.28, 2.48, -3.39, -3, 8.34, 6);
    assertPoints(run.members(), 3.07, -1.08, 1, 2, -6.28, 2.48, 0, -3);

    // Places 4 and 5 are the archive: (4, 0), (-8, 6). Slot 0 has CR = 0.7551.
    double f = (0.3 + (5.4087 * 0.09 + 54.4112 * 0.16) / (5.4087 * 0.3 + 54.4112 * 0.4)) / 2;
    search.draws(0, 0, 0.5, 0, 0, 5, 0, 0.9, 0.75);
    search.draws(4, -5, 0.5, 0, 2, 4, 0, 0.9, 0.5); // F = 0.9, CR = 0.4 and e = i all stand
    search.draws(0, 0, 0.5, 0, 0, 1, 1, 0.76, 0.9);
    search.draws(1, 0, 0.5, 0, 1, 0, 0, 0.1, 0.1);
    run.generation(0.7);
    assertLastTrials(
        3.07 + 6.516 * f, -1.08 - 0.304 * f, -2.6, 2, -6.28, 2.48 - 3.656 * f, -0.261, -0.276);
  }

  @ParameterizedTest
  @CsvSource({
    // progress, K, F, a crossover draw, whether it is below CR
    "0.19, 0.7, 0.7, 0.69, true",
    "0.2, 0.8, 0.7, 0.71, false",
    "0.24, 0.8, 0.7, 0.69, true",
    "0.25, 0.8, 0.7, 0.61, false",
    "0.39, 0.8, 0.7, 0.59, true",
    "0.4, 1.2, 0.7, 0.59, true",
    "0.49, 1.2, 0.7, 0.59, true",
    "0.5, 1.2, 0.7, 0.01, false",
    "0.59, 1.2, 0.7, 0.01, false",
    "0.6, 1.2, 0.9, 0.01, false"
  })
  void jsosRulesChangeAtTheirSharesOfTheBudget(
      double progress, double k, double f, double draw, boolean crossed) {
    Jso run = new Jso(search, 4, Jso.PUBLISHED);
    search.draws(4, -20, 0.5, 0, 2, 1, 0, 0.9, draw);
    for (int i = 1; i < 4; i++) {
      search.draws(0, 0, 0.5, i == 1 ? 1 : 0, 0, i == 2 ? 1 : 2, 0, 0.9, 0.9);
    }
    run.generation(progress);

    assertPoints(
        search.evaluated().subList(4, 5), 4 - 3 * k * f - f, crossed ? 2 * k * f - 5 * f : 0);
  }

  @Test
  void jsosEliteShareFalls() {
    assertThat(Population.plannedSize(182, 0.5)).isEqualTo(93);
    assertThat(Jso.elite(0.25, 0, 182)).isEqualTo(46);
    assertThat(Jso.elite(0.25, 0.5, 93)).isEqualTo(17);
  }

  /** A row: i, e, a's uniform, b, F's normal, slot, CR's normal, the forced one, two uniforms. */
  @Test
  void lSrtdeWritesEachSuccessIntoItsRingAtOnce() {
    LSrtde run = new LSrtde(search.draws(0.8, 0.8), 5, LSrtde.MEMORY_SIZE, 1);
    assertPoints(run.members(), 1, 2, 0, -3, 4, 0, 6, 6, -8, 6);
    double half = (0.5 - 0.4 - 0.25 * Math.tanh(2.5)) / 0.02;
    // a is first e, b is first a, and F is first above 1. It gains 63.5, and replaces X_0.
    search.draws(4, 0, 0.1, 0.6, 1, 2, 20, half, 0, 0, 0, 0.99, 0.99);
    search.draws(1, 1, 0, 0.9, 2, half, 0, -10, 1, 0.7, 0.9); // replaces its parent, so gains 0
    search.draws(3, 1, 0.1, 2, half, 0, -10, 0, 0.9, 0.9); // uses the new X_0, and gains 32.9375
    search.draws(3, 0, 0.9, 4, half, 0, 0, 0, 0.5, 0.5, 0.95); // 10.5 is drawn again
    search.draws(1, 0, 0.99, 1, half, 0, 0, 0, 0.5, 0.5);
    run.generation();
    assertLastTrials(-5.5, 2.5, 0, 2.5, -1.75, 6, 9, 4, -3.5, 6.75);
    assertPoints(run.members(), 1, 2, 0, 2.5, 0, -3, 4, 0, -5.5, 2.5);
    run.shrink(0.5);
    assertThat(run.members()).hasSize(4);
    assertThat(run.fitness(1)).isCloseTo(6.25, within(1e-9));

    // X is (-5.5, 2.5), (0, 2.5), (-1.75, 6), (6, 6); q = 3, SR = 0.6, and slot 0 has 0.9485.
    double f = 0.4 + 0.25 * Math.tanh(3);
    search.draws(3, 0, 0.1, 2, 0, 0, 0, 0, 0.99, 0.95);
    for (int trial = 1; trial < 4; trial++) {
      search.draws(3, 0, 0.1, 2, (0.5 - f) / 0.02, 0, 0, 1, 0.947, 0.99);
    }
    run.generation();
    double x = (7 - 5 * f) / 2;
    assertLastTrials(6 - 5 * f, 6, x, 6.75, x, 6.75, x, 6.75);
  }

  @Test
  void aBatchOfLSrtdeIsBuiltFromOneState() {
    LSrtde run = new LSrtde(search, 4, LSrtde.MEMORY_SIZE, 3);
    double half = (0.5 - LSrtde.meanScale(0.5)) / 0.02;
    for (int trial = 0; trial < 4; trial++) {
      search.draws(3, 1, 0.1, 2, half, 0, 0, 0, 0.5, 0.5);
    }
    run.generation();

    // Only the fourth sees that X_0 is no longer (1, 2).
    assertLastTrials(-5.5, 2.5, -5.5, 2.5, -5.5, 2.5, -8.75, 2.75);
  }

  @Test
  void lSrtdeSteersByItsSuccessRate() {
    assertThat(LSrtde.meanScale(0.5)).isCloseTo(0.646654, within(1e-6));
    assertThat(LSrtde.elite(0.5, 200)).isEqualTo(4);
    assertThat(LSrtde.meanScale(0)).isEqualTo(0.4);
    assertThat(LSrtde.elite(0, 101)).isEqualTo(70);
  }

  @Test
  void eachRankTakesItsWeightsShareOfTheUniformDraws() {
    double[] weights = new double[7];
    Arrays.setAll(weights, j -> Math.exp(-3.0 * j / 7));
    double below = 0;
    for (int j = 0; j < 7; j++) {
      assertThat(LSrtde.weightedRank(below + 1e-9, 7)).isEqualTo(j);
      below += weights[j] / Arrays.stream(weights).sum();
      assertThat(LSrtde.weightedRank(below - 1e-9, 7)).isEqualTo(j);
    }
  }

  @Test
  void aFullArchiveOverwritesAndAShrinkingOneDropsItsLastOrRandomEntries() {
    Archive archive = new Archive(ScriptedSearch.sphere(1, 0, 1).draws(1, 0).random());
    archive.cut(4);
    for (int value = 0; value < 5; value++) {
      archive.add(new double[] {value});
    }
    archive.cut(3);
    archive.dropAtRandom(2);

    assertThat(archive.size()).isEqualTo(2);
    assertPoints(List.of(archive.get(0), archive.get(1)), 2, 4);
  }
}
