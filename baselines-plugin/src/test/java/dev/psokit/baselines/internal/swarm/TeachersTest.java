package dev.psokit.baselines.internal.swarm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.psokit.baselines.internal.swarm.Teachers.Form;
import dev.psokit.contract.ScriptedSearch;
import dev.psokit.core.swarm.Swarm;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TeachersTest {
  private final ScriptedSearch search = ScriptedSearch.sphere(2, -10, 10);
  private final Swarm swarm =
      search.swarm(new double[] {5, 6}, new double[] {3, 4}, new double[] {1, 2});

  @Test
  void learningChancesOfFiveParticlesAreThePublishedOnes() {
    assertThat(chances(Form.RELEASED))
        .containsExactly(new double[] {0, 0.008447, 0.037929, 0.140832, 0.5}, within(1e-6));
    assertThat(chances(Form.ARTICLE))
        .containsExactly(new double[] {0.05, 0.050228, 0.053012, 0.086919, 0.5}, within(1e-6));
  }

  private static double[] chances(Form form) {
    return IntStream.range(0, 5).mapToDouble(i -> form.learningChance(i, 5)).toArray();
  }

  /** Particles 0 and 1 learn by no chance, so each is given one tournament; 2 holds one itself. */
  private Teachers teachers(Form form) {
    search.draws(0.9, 0.9, 1, 0, 1).draws(0.9, 0.9, 0, 0, 1).draws(0.1, 0, 1, 0.9);
    return new Teachers(swarm, search.random(), form, 2);
  }

  @Test
  void theReleasedFormDrawsEntrantsFromTheWholeSwarm() {
    Teachers teachers = teachers(Form.RELEASED);
    assertThat(teachers.exemplar(0)).containsExactly(5, 4);
    assertThat(teachers.exemplar(1)).containsExactly(3, 4);
    assertThat(teachers.exemplar(2)).containsExactly(3, 2);
  }

  @Test
  void theArticleLeavesTheLearnerOutOfItsTournament() {
    Teachers teachers = teachers(Form.ARTICLE);
    assertThat(teachers.exemplar(0)).containsExactly(5, 2);
    assertThat(teachers.exemplar(1)).containsExactly(1, 4);
  }

  @Test
  void aTeachersLaterBestIsFollowed() {
    Teachers teachers = teachers(Form.RELEASED);
    swarm.particle(1).remember(new double[] {0, -1}, 1);
    assertThat(teachers.exemplar(0)).containsExactly(5, -1);
  }

  @ParameterizedTest
  @CsvSource({"RELEASED, 0", "ARTICLE, 5"})
  void anImprovementPutsOffNewTeachersOnlyInTheArticle(Form form, int drawsLeft) {
    Teachers teachers = teachers(form);
    teachers.record(0, false);
    teachers.record(0, true);
    teachers.record(0, false);
    search.draws(0.9, 0.9, 0, 0, 1);
    teachers.exemplar(0);
    assertThat(search.drawsLeft()).isEqualTo(drawsLeft);
  }
}
