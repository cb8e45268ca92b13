package dev.psokit.baselines.internal.swarm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.psokit.contract.ScriptedSearch;
import dev.psokit.core.InvalidInputException;
import dev.psokit.core.plugin.AlgorithmPlugin;
import dev.psokit.core.plugin.Box;
import dev.psokit.core.plugin.Settings;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The start and two whole generations of each swarm, on the sphere. */
class ModernSwarmsByHandTest {
  private final ScriptedSearch search = ScriptedSearch.sphere(2, -10, 10).at(0, 4);

  /** Runs until the script ends, and returns the coordinates evaluated after the start. */
  private static double[] play(
      AlgorithmPlugin plugin, ScriptedSearch script, int size, String... namesAndValues) {
    Settings settings = Settings.of(plugin);
    for (int i = 0; i < namesAndValues.length; i += 2) {
      settings = settings.with(namesAndValues[i], namesAndValues[i + 1]);
    }
    Settings chosen = settings;
    assertThatThrownBy(() -> plugin.search(script, chosen)).hasMessageContaining("more random");
    return script.evaluated().stream().skip(size).flatMapToDouble(Arrays::stream).toArray();
  }

  private static void assertPoints(double[] actual, double... expected) {
    assertThat(actual).containsExactly(expected, within(1e-9));
  }

  private static Box cube(int dimension) {
    return ScriptedSearch.sphere(dimension, 0, 1).box();
  }

  @Test
  void hclpsoFollowsStoredExemplarsAndRebuildsThemAfterFailures() {
    // The explorers (4, 0) with v = (2, 0) and (1, 2) at rest; the exploiter (-8, 6), v = (0, -2).
    search.draws(0.7, 0.5, 0.75, 0.5, 0.55, 0.6, 0.5, 0.5, 0.1, 0.8, 0.5, 0.25);
    search.draws(0, 0, 1, 0, 1); // no chance, so one forced tournament: the exemplar is (4, 2)
    search.draws(0.001, 0, 0, 0.002); // chance 0.0017: (4, 2)
    search.draws(0.3, 0.2, 1, 2); // chance 0.25: (-8, 2)
    // w = 0.7925, c = 2.625, c1 = 2, c2 = 1. The second is capped at 4; only the third improves.
    search.draws(0.5, 0.4).draws(0.8, 0.5).draws(0.5, 0.25, 0.2, 0.1);
    search.draws(0.5, 0.5, 0, 1, 0).draws(0.5, 0.5, 1, 0, 0); // both explorers now follow (1, 0)
    // w = 0.595, c = 2.25, c1 = 1.5. The exploiter still follows (-8, 2).
    search.draws(0.2, 0).draws(0, 0.4).draws(0.5, 0, 0, 0);

    double[] points = play(new HclpsoPlugin(), search, 3, "swarm-size", "3", "refresh-gap", "0");

    assertPoints(Arrays.copyOf(points, 6), 5.585, 2.1, 5, 2, -6.2, 2.015);
    assertPoints(Arrays.copyOfRange(points, 6, 12), 4.464825, 3.3495, 7.38, 0.2, -6.479, -0.356075);
  }

  @Test
  void hclpsoCountsASkippedParticleAsAFailure() {
    ScriptedSearch line = ScriptedSearch.sphere(1, -10, 10).at(0, 4);
    line.draws(0.95, 1, 0.5, 0.5); // 9 with v = 4, and 0 at rest
    line.draws(0.5, 0, 0, 0).draws(0.5, 0, 1, 1); // each follows itself
    line.draws(0, 0); // the first flies to 12.17
    line.draws(0.5, 0, 1, 1).draws(0.5, 0, 1, 1); // both follow 0
    line.draws(1, 0);

    assertPoints(
        play(new HclpsoPlugin(), line, 2, "swarm-size", "2", "refresh-gap", "0"), 0, 8.17, 0);
  }

  @Test
  void anExplorerLearnsOnlyFromExplorersAndAfterMoreFailuresThanTheGap() {
    ScriptedSearch line = ScriptedSearch.sphere(1, -10, 10);
    var swarm = line.swarm(new double[] {3}, new double[] {-3}, new double[] {1});
    line.draws(0.5, 0, 0, 1).draws(0.5, 0, 1, 0).draws(0.5, 0, 2, 0);
    Exemplars exemplars = new Exemplars(swarm, line.random(), 2);
    assertPoints(
        new double[] {exemplars.of(0)[0], exemplars.of(1)[0], exemplars.of(2)[0]}, -3, 3, 1);
    for (boolean improved : new boolean[] {false, false, true, false, false}) {
      exemplars.record(1, improved);
      exemplars.refresh(2);
    }
    exemplars.record(1, false);
    line.draws(0.5, 0, 2);

    assertThatThrownBy(() -> exemplars.refresh(2)).hasMessageContaining("whole number below 2");
  }

  @Test
  void theLearningChancesAreThoseOfTheAuthorsPrograms() {
    assertThat(Exemplars.learningChance(0, 40)).isZero();
    assertThat(Exemplars.learningChance(14, 40)).isCloseTo(3.9981e-4, within(1e-8));
    assertThat(Exemplars.learningChance(39, 40)).isEqualTo(0.25);
    assertThat(SlPsoPlugin.learningChance(100, 200, 1000)).isCloseTo(0.450222, within(1e-6));
    assertThat(SlPsoPlugin.learningChance(100, 110, 100)).isEqualTo(1);
  }

  @Test
  void hpsoTvacRestartsEachCoordinateThatStandsStill() {
    ScriptedSearch small = ScriptedSearch.sphere(2, -8, 8).at(1, 4);
    small.draws(0.75, 0.5, 1, 1, 0.5625, 0.625, 1, 1); // (4, 0) and (1, 2); speeds do not count
    // c2 = 1.5 and the restart speed is 4.4. The first becomes the best, which the second sees.
    small.draws(0.5, 2.0 / 3, 0.5, 1.0 / 3).draws(0.5, 0.5, 0.5, 0.5, 0.75);
    // c1 = 1, c2 = 2 and the restart speed is 2.6.
    small.draws(0.5, 0.5, 0.5, 0.5, 1, 0.25).draws(0.2, 0.4, 0.8, 0.2);

    assertPoints(
        play(new HpsoTvacPlugin(), small, 2, "swarm-size", "2"),
        1,
        1,
        3.2,
        1.25,
        3.6,
        -0.3,
        1,
        1.75);
  }

  /** A row: a model for each coordinate, r1 and r2 for each, then r3 for each. */
  @Test
  void slPsoImitatesBetterParticlesAndLeavesTheBestAlone() {
    search.draws(0.7, 0.5, 0.55, 0.6, 0.1, 0.85); // (4, 0), (1, 2), (-8, 7), of the mean (-1, 3)
    search.draws(
        1, 0, 0.9, 0.5, 0.9, 0.2, 0.5, 1); // the third imitates (4, 2), with a pull of 0.02
    search.draws(0, 0, 0.9, 1, 0.9, 0.5, 0, 0); // the first becomes the best
    search.draws(0, 1, 0.5, 0, 0, 0.5, 0, 0);
    search.draws(0, 0, 0.5, 0.5, 0.5, 0.5, 0, 0);

    double[] points = play(new SlPsoPlugin(), search, 3, "base-size", "3", "center-pull", "1");

    assertPoints(points, -1.93, 5.92, 1, 1, 1.105, 3.96, 1, 1.5);
  }

  /** A row: r1 and r2 for each coordinate, then r3 for each. */
  @Test
  void csoMovesOnlyTheLoserOfEachPair() {
    // (4, 0), (1, 2), (-8, 6) and (0, -4), of the mean (-0.75, 1).
    search.draws(0.7, 0.5, 0.55, 0.6, 0.1, 0.8, 0.5, 0.3);
    search.draws(3, 2, 0, 0); // the fourth meets the first, and wins the tie
    search.draws(0.9, 0.5, 0.9, 0.25, 1, 0.5).draws(0.9, 1, 0.9, 0.5, 0, 0);
    search.draws(0, 0, 0, 0); // the same pairs
    search.draws(0.9, 0, 0.9, 0.5, 0, 0).draws(1, 0, 0.5, 0, 0, 0);

    double[] points = play(new CsoPlugin(), search, 4, "swarm-size", "4", "center-pull", "0.1");

    assertPoints(points, 1.525, -0.95, 1, 4, 0, -2.475, 10, 3);
  }

  @ParameterizedTest
  @CsvSource({
    "499, 100, 0",
    "500, 250, 0.05",
    "1000, 500, 0.1",
    "2000, 1000, 0.2",
    "5000, 1500, 0.2"
  })
  void csoChoosesItsSettingsByTheDimension(int dimension, int size, double pull) {
    Settings defaults = Settings.of(new CsoPlugin());
    assertThat(CsoPlugin.size(defaults, dimension)).isEqualTo(size);
    assertThat(CsoPlugin.centerPull(defaults, dimension)).isEqualTo(pull);
    assertThat(CsoPlugin.centerPull(defaults.with("center-pull", "0"), dimension)).isZero();
  }

  @Test
  void refusesAnOddOrHugeSwarm() {
    CsoPlugin cso = new CsoPlugin();
    SlPsoPlugin slPso = new SlPsoPlugin();
    assertThatThrownBy(() -> cso.check(Settings.of(cso).with("swarm-size", "7"), cube(2)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("must be even, not 7");
    assertThatThrownBy(() -> cso.check(Settings.of(cso), cube(100_000)))
        .hasMessageContaining("to 500, not 1500");
    assertThatThrownBy(() -> slPso.check(Settings.of(slPso), cube(30_000)))
        .hasMessageContaining("not 3100");
  }
}
