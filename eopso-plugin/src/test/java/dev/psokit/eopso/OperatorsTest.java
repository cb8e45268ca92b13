package dev.psokit.eopso;

import static org.assertj.core.api.Assertions.assertThat;

import dev.psokit.contract.ScriptedSearch;
import dev.psokit.core.plugin.Settings;
import dev.psokit.core.swarm.Swarm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OperatorsTest {
  private final ScriptedSearch search = ScriptedSearch.sphere(2, -10, 10);
  private final Settings settings = Settings.of(new Eopso()).with("scale-factor", "0.5");

  @Test
  void anOppositeMirrorsThePersonalBestAndRedrawsWhatLeavesTheBox() {
    Swarm swarm = search.swarm(new double[] {2, 5}, new double[] {6, 1});
    swarm.particle(0).remember(new double[] {3, -9}, 0);
    search.draws(0.5, 0.75, 0);
    new EliteOpposition().create(search, swarm, settings).run();
    // 0.5 (2 + 6) - 3 = 1, and 0.5 (1 + 5) + 9 = 12 is outside.
    assertThat(search.evaluated()).containsExactly(new double[] {1, 5}, new double[] {-6, -1});
  }

  @ParameterizedTest
  @CsvSource({"POSITIONS, 1", "PERSONAL_BESTS, 0.5"})
  void theMutationAlwaysChangesOneCoordinateAndNoParticle(
      DifferentialMutation.Donors donors, double changed) {
    Swarm swarm = search.swarm(new double[][] {{1, 2}, {3, 5}, {4, 4}, {9, 3}});
    swarm.particle(1).remember(new double[] {0, 6}, 30);
    // Donors in their order, the second coordinate forced, and no crossover by chance.
    search.draws(0, 0, 0, 0, 1, 0.5, 0.5);
    swarm.tryLeader(DifferentialMutation.create(search, swarm, settings, donors));
    // 2 + 0.5 (2 - 5) + 0.5 (4 - 3), or with 6 for 5.
    assertThat(swarm.leader()).containsExactly(1, changed);
    assertThat(swarm.particle(0).personalBest()).containsExactly(1, 2);
  }
}
