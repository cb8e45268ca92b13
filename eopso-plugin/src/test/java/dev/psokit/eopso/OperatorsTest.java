package dev.psokit.eopso;

import static org.assertj.core.api.Assertions.assertThat;

import dev.psokit.contract.ScriptedSearch;
import dev.psokit.core.swarm.Opposition;
import dev.psokit.core.swarm.Particle;
import dev.psokit.core.swarm.Swarm;
import org.junit.jupiter.api.Test;

class OperatorsTest {
  private final ScriptedSearch search = ScriptedSearch.sphere(2, -10, 10);

  @Test
  void anOppositeMirrorsThePersonalBestAndRedrawsWhatLeavesTheBox() {
    Particle particle = search.swarm(new double[] {1, 1}).particle(0);
    particle.remember(new double[] {3, -9}, 0);
    double[] opposite = new double[2];
    search.draws(0.5, 0.75);
    new EliteOpposite(search).oppose(particle, new double[] {2, 1}, new double[] {6, 5}, opposite);
    // 0.5 (2 + 6) - 3 = 1, and 0.5 (1 + 5) + 9 = 12 is outside.
    assertThat(opposite).containsExactly(1, 5);
  }

  @Test
  void selectionRanksByPositionAndStartsOppositesAtRest() {
    Swarm swarm = search.swarm(new double[] {6, 4}, new double[] {2, 2});
    Particle survivor = swarm.particle(1);
    survivor.velocity()[0] = 7;
    swarm.particle(0).velocity()[0] = 9;
    swarm.particle(0).remember(new double[] {3, 3}, -1);
    search.draws(0.5, 0);
    new Opposition(search, 2, new EliteOpposite(search)).apply(swarm);
    // da + db = (8, 6). The second opposite ties with its parent, which comes first.
    assertThat(search.evaluated()).containsExactly(new double[] {1, 0}, new double[] {-2, -2});
    assertThat(swarm.particle(0).personalBest()).containsExactly(1, 0);
    assertThat(swarm.particle(0).velocity()).containsExactly(0, 0);
    assertThat(swarm.particle(1)).isSameAs(survivor);
    assertThat(survivor.velocity()).containsExactly(7, 0);
    assertThat(swarm.leader()).containsExactly(1, 0);
  }

  @Test
  void theMutationAlwaysChangesOneCoordinateAndNoParticle() {
    Swarm swarm =
        search.swarm(
            new double[] {1, 2}, new double[] {3, 5}, new double[] {4, 4}, new double[] {9, 3});
    // Donors in their order, the second coordinate forced, and no crossover by chance.
    search.draws(0, 0, 0, 0, 1, 0.5, 0.5);
    assertThat(new DifferentialMutation(search, 4, 0.5, 0.1).apply(swarm)).isTrue();
    // 2 + 0.5 (2 - 5) + 0.5 (4 - 3).
    assertThat(swarm.leader()).containsExactly(1, 1);
    assertThat(swarm.particle(0).personalBest()).containsExactly(1, 2);
  }
}
