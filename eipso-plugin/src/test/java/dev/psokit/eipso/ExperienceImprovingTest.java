package dev.psokit.eipso;

import static org.assertj.core.api.Assertions.assertThat;

import dev.psokit.contract.ScriptedSearch;
import dev.psokit.core.plugin.Settings;
import dev.psokit.core.swarm.Swarm;
import org.junit.jupiter.api.Test;

class ExperienceImprovingTest {
  private final ScriptedSearch search = ScriptedSearch.sphere(2, -8, 8);
  private final Swarm swarm = search.swarm(new double[] {2, 2}, new double[] {1, 6});

  private void improve(int candidates) {
    Settings settings = Settings.of(new Eipso()).with(ExperienceImproving.CANDIDATES, candidates);
    new ExperienceImproving().create(search, swarm, settings).run();
  }

  @Test
  void theBestCandidateReplacesOnePersonalBestAndTheLeader() {
    search.draws(1, 1, 0.75, 0.4375, 0.625);
    improve(3);
    assertThat(search.evaluated())
        .containsExactly(new double[] {1, 4}, new double[] {1, -1}, new double[] {1, 2});
    assertThat(swarm.particle(1).personalBest()).containsExactly(1, -1);
    assertThat(swarm.particle(1).position()).containsExactly(1, 6);
    assertThat(swarm.leader()).containsExactly(1, -1);
  }

  @Test
  void anEqualCandidateChangesNothing() {
    search.draws(0, 0, 0.375);
    improve(1);
    assertThat(search.evaluated()).containsExactly(new double[] {-2, 2});
    assertThat(swarm.particle(0).personalBest()).containsExactly(2, 2);
  }
}
