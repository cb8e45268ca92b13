package dev.psokit.dmpsoperl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.psokit.contract.ScriptedSearch;
import dev.psokit.core.plugin.Settings;
import dev.psokit.core.swarm.Swarm;
import dev.psokit.core.swarm.Trial;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OperatorsTest {
  private final ScriptedSearch search = ScriptedSearch.sphere(2, -10, 10);
  private final Swarm swarm =
      search.swarm(
          new double[] {6, 8}, new double[] {3, 4}, new double[] {0, 2}, new double[] {4, 4});

  /** Particle 2 is top, 1 and 3 are sub-top, 0 is weak, and the moving one has v = (1, -1). */
  private double[] step(int index, double progress, double... draws) {
    LionGroups groups =
        new LionGroups(search.draws(draws), swarm, 0.75, DmpsoPerl.Dis.QUADRATIC::at);
    assertThat(groups.split(progress)).containsExactly(2, 1, 3, 0);
    swarm.particle(index).velocity()[0] = 1;
    swarm.particle(index).velocity()[1] = -1;
    groups.step(index, swarm.leader());
    assertThat(search.drawsLeft()).isZero();
    return swarm.particle(index).position();
  }

  @Test
  void theTopParticleScalesTheLeader() {
    swarm.offerLeader(new double[] {3, -2}, 0);
    // 0.75 g (1 + 0.2 * 5) + v.
    assertThat(step(2, 0.5, 0.2)).containsExactly(5.5, -4);
  }

  @Test
  void aStepStopsAtTheBounds() {
    swarm.offerLeader(new double[] {3, -2}, 0);
    assertThat(step(2, 0.5, 20)).containsExactly(10, -10);
  }

  @Test
  void aSubTopParticleMeetsAnotherOne() {
    // (3.5, 4) (1 + 2 * 0.25) + v.
    assertThat(step(1, 0, 0, 0.25)).containsExactly(6.25, 5);
  }

  @Test
  void aWeakParticleMayJumpBetweenTheLeaderAndASubTopOne() {
    // (2, 3) (1 + 0.5 * 2) + v.
    assertThat(step(0, 0.5, 0.5, 1, 2)).containsExactly(5, 5);
  }

  @Test
  void aWeakParticleMayMoveByASineOfItsPosition() {
    LionGroups groups = new LionGroups(search.draws(0.6, 0.5), swarm, 0.75, s -> 1);
    groups.split(0.5);
    Arrays.fill(swarm.particle(0).velocity(), -2);
    groups.step(0, swarm.leader());
    assertThat(swarm.particle(0).position())
        .containsExactly(new double[] {6 - 2 * Math.sin(1.5), 8 - 2 * Math.sin(2)}, within(1e-14));
  }

  @Test
  void entropyIsTheLogisticOfTheExcessFitness() {
    Swarm close = search.swarm(new double[] {0, 1}, new double[] {1, 1});
    assertThat(EntropyTrigger.entropy(close)).isEqualTo(1 / (1 + Math.exp(-1)));
  }

  @Test
  void theTriggerNeedsLowAndSteadyEntropyInARow() {
    EntropyTrigger trigger = new EntropyTrigger(Settings.of(new DmpsoPerl()).with("count", "2"), 1);
    assertThat(DoubleStream.of(1, 1, 0.9, 0.9, 0.7, 0.705, 0.7, 0.7, 0.7).mapToObj(trigger::fires))
        .containsExactly(false, false, false, false, false, false, true, false, true);
  }

  @Test
  void oppositionTriesEachCoordinateAndThenWholePoints() {
    Swarm pair = search.swarm(new double[] {2, 3}, new double[] {6, 5});
    search.draws(0.375, 0.875, 0.25, 0.5);
    Settings always = Settings.of(new DmpsoPerl()).with("entropy-ratio", "1").with("count", "1");
    Trial opposition = new CentroidOpposition().create(search, pair, always);
    pair.tryLeader(opposition);
    // The centroid is (4, 4). The first and the third trial become the leader.
    assertThat(search.evaluated())
        .containsExactly(
            new double[] {1, 3}, new double[] {1, 4}, new double[] {1, -1}, new double[] {3, 5});
    assertThat(pair.leader()).containsExactly(1, -1);
    assertThat(pair.particle(0).personalBest()).containsExactly(2, 3);

    double[] next = {0, 0};
    opposition.begin();
    search.draws(0.5);
    opposition.change(next);
    assertThat(next).as("the centroid, found afresh").containsExactly(4, 0);
  }

  @Test
  void theFlightAsAPartTakesItsGuideForG() {
    Settings settings = Settings.of(new DmpsoPerl()).with("dis", "constant");
    // All r1 and r2 are 0, so v = 0. The two weak particles follow the only sub-top one, at (3, 4).
    search.at(1, 1).draws(0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0);
    new LionFlight().create(search, swarm, settings, index -> new double[] {index, 0}).run();
    assertThat(search.evaluated())
        .containsExactly(new double[][] {{2, 0}, {3, 4}, {3, 2}, {1.5, 2}});
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void aPartnerIsDrawnAmongTheSubTopParticlesAlone(int index) {
    LionGroups groups = new LionGroups(search, swarm, 0.75, s -> 1);
    groups.split(0);
    // There are two: the weak particle may draw either, and a sub-top one only the other.
    search.draws(index == 0 ? new double[] {0, 2} : new double[] {1});
    assertThatThrownBy(() -> groups.step(index, swarm.leader()))
        .hasMessageEndingWith("below " + (2 - index));
  }

  @Test
  void lowIsAShareOfTheFirstEntropyAndSteadyIncludesTheTolerance() {
    Settings settings =
        Settings.of(new DmpsoPerl())
            .with("count", "1")
            .with("entropy-ratio", "0.75")
            .with("entropy-tolerance", "0.125");
    EntropyTrigger trigger = new EntropyTrigger(settings, 0.875);
    assertThat(trigger.fires(0.75)).isFalse();
    assertThat(trigger.fires(0.625)).isTrue();
  }
}
