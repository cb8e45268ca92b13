package dev.psokit.dmpsorh;

import static org.assertj.core.api.Assertions.assertThat;

import dev.psokit.contract.ScriptedSearch;
import dev.psokit.core.plugin.Box;
import dev.psokit.core.plugin.Settings;
import dev.psokit.core.swarm.Swarm;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OperatorsTest {
  private static final Settings DEFAULTS = Settings.of(new Dmpsorh());

  @Test
  void theMiddleGroupIsDrawnFromBothHalves() {
    ScriptedSearch search = ScriptedSearch.sphere(1, -9, 9).draws(1, 2);
    Swarm swarm = search.swarm(new double[][] {{6}, {1}, {5}, {2}, {4}, {3}});
    Groups groups = new Groups(search.random(), 6);
    assertThat(groups.of(1)).isEqualTo(Groups.Group.FAR);
    groups.split(swarm);
    // The second of the top half is at 2, and the third of the bottom half at 6.
    assertThat(IntStream.range(0, 6).mapToObj(i -> groups.of(i).name()))
        .containsExactly("MIDDLE", "NEAR", "FAR", "MIDDLE", "FAR", "NEAR");
  }

  @Test
  void eachCoordinateComesFromAnotherParticleUntilTheyRunOut() {
    ScriptedSearch search = ScriptedSearch.sphere(3, -9, 9).draws(1, 0, 1);
    RecombinedPoint recombined = new RecombinedPoint(search, 2);
    recombined.build(search.swarm(new double[] {1, 2, 3}, new double[] {4, 5, 6}));
    assertThat(recombined.point()).containsExactly(4, 2, 3);
    assertThat(search.evaluated()).isEmpty();
  }

  @Test
  void oppositionComparesScaledCoordinatesAndSkipsFixedOnes() {
    CoordinateOpposite opposite =
        new CoordinateOpposite(new Box(new double[] {-4, 100, 7}, new double[] {4, 300, 7}));
    // Scaled, the point is (0.25, 0.75).
    opposite.measure(new double[] {1, 275, 7});
    assertThat(opposite.of(0, 1, 0.75)).isEqualTo(4 * (0.75 - 0.25));
    // 0.5 - 0.75 is below da, so eq. 13 gives 0.25 + 0.5 (0.75 - 0.25).
    assertThat(opposite.of(1, 275, 0.5)).isEqualTo(250);
    assertThat(opposite.of(2, 7, 0.5)).isEqualTo(7);
  }

  @Test
  void gaussianTrialsBuildOnEachOther() {
    // At t = 2 of 4, m = ceil(3 * 2 / 4) = 2 and delta = 0.01.
    ScriptedSearch search =
        ScriptedSearch.sphere(2, -9, 9).at(2, 4).draws(0.9, 0.5, 1, 0, -100, 50);
    Swarm swarm = search.swarm(new double[] {3, 4});
    new HybridMutation(search, DEFAULTS).apply(swarm);
    assertThat(search.evaluated()).containsExactly(new double[] {3, 3}, new double[] {3.5, 3});
    assertThat(swarm.leader()).containsExactly(3, 3);
    assertThat(swarm.particle(0).personalBest()).containsExactly(3, 4);
  }

  @Test
  void theRangeIsMeasuredAgainAfterASuccess() {
    ScriptedSearch search = ScriptedSearch.sphere(2, -8, 8).at(1, 4).draws(0.1, 0.25, 1, 0);
    new HybridMutation(search, DEFAULTS).apply(search.swarm(new double[] {2, 6}));
    // By eq. 13 both times: 2 + 0.25 (6 - 2), then 2 + 0.25 (3 - 2).
    assertThat(search.evaluated()).containsExactly(new double[] {2, 3}, new double[] {2.25, 3});
  }

  @Test
  void theAblationsReplaceTheGaussianStep() {
    ScriptedSearch search =
        ScriptedSearch.sphere(1, -5, 5).at(1, 4).draws(0.9, 0.5, 0.9, 0.5, 0, 0.25, -0.5);
    Swarm swarm = search.swarm(new double[] {4});
    new HybridMutation(search, DEFAULTS.with("variant", "null")).apply(swarm);
    assertThat(search.evaluated()).isEmpty();
    new HybridMutation(search, DEFAULTS.with("variant", "gm")).apply(swarm);
    assertThat(swarm.leader()).containsExactly(4 - 0.25 * 10 * 2 * 0.5);
  }
}
