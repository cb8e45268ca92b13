package dev.psokit.cbmpso;

import static org.assertj.core.api.Assertions.assertThat;

import dev.psokit.contract.ScriptedSearch;
import dev.psokit.core.plugin.Box;
import dev.psokit.core.plugin.Update;
import dev.psokit.core.swarm.Swarm;
import org.junit.jupiter.api.Test;

class OperatorsTest {
  @Test
  void eachPointStartsInItsCellOrAtItsBetterOpposite() {
    ScriptedSearch search = ScriptedSearch.sphere(1, -8, 8);
    // The points -6 and 4, then a partner and m for each, then the velocities.
    search.draws(0.25, 0.5, 0, 0.5, 0, 0.25, 0.75, 0);
    Swarm swarm = IntervalStart.create(search, 2, Update.IMMEDIATE, 0.25);
    // -8 + 0 - (-3 + 2) = -7, and 0 + 8 - (1 - 4.5) = 11.5, which is clamped.
    assertThat(search.evaluated().stream().map(x -> x[0])).containsExactly(-6.0, -7.0, 4.0, 8.0);
    assertThat(swarm.particle(0).position()).containsExactly(-6);
    assertThat(swarm.particle(0).velocity()).containsExactly(2);
    assertThat(swarm.leader()).containsExactly(4);
  }

  @Test
  void aBetterOppositeBecomesThePersonalBest() {
    ScriptedSearch search = ScriptedSearch.sphere(1, -8, 8);
    search.draws(0, 0.5, 0, 0.875, 0, 0.25, 0.5, 0.5);
    Swarm swarm = IntervalStart.create(search, 2, Update.IMMEDIATE, 0.25);
    // -8 + 0 - (0.875 (-8) + 0.125 (4)).
    assertThat(swarm.particle(0).personalBest()).containsExactly(-1.5);
    assertThat(swarm.leader()).containsExactly(-1.5);
  }

  @Test
  void theThirdTermAimsOppositeTheWorstPositionOfTheIterationsStart() {
    ScriptedSearch search = ScriptedSearch.sphere(2, -10, 6).draws(0.25);
    Swarm swarm = search.swarm(new double[] {2, -2}, new double[] {-8, 4}, new double[] {4, -8});
    WorstOpposite opposite = new WorstOpposite(search);
    opposite.findWorst(swarm);
    swarm.particle(1).position()[0] = 0;
    // -4 - (-2 + 1.5), and -4 - (1 - 1.5).
    assertThat(opposite.of(swarm.particle(0))).containsExactly(-3.5, -3.5);
  }

  @Test
  void anOppositeThatOnlyTiesIsDropped() {
    ScriptedSearch search =
        new ScriptedSearch(new Box(new double[] {-8}, new double[] {8}), x -> 1);
    search.draws(0.25, 0.5, 0, 0.5, 0, 0.25, 0.75, 0);
    assertThat(IntervalStart.create(search, 2, Update.IMMEDIATE, 0.25).leader())
        .containsExactly(-6);
  }
}
