package dev.psokit.baselines.internal.swarm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.psokit.contract.ScriptedSearch;
import dev.psokit.core.Algorithms;
import dev.psokit.core.plugin.Box;
import dev.psokit.core.plugin.Settings;
import dev.psokit.core.swarm.Boundary;
import dev.psokit.core.swarm.Draws;
import dev.psokit.core.swarm.Flight;
import dev.psokit.core.swarm.Particle;
import dev.psokit.core.swarm.Swarm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each swarm's step against a case worked by hand, on x^2 in [-10, 10]. */
class StepsTest {
  private final ScriptedSearch search = ScriptedSearch.sphere(1, -10, 10);
  private final Flight flight = new Flight(search, 0.5, Draws.PER_COORDINATE, Boundary.CLAMP);

  private Swarm swarm(double... positions) {
    return search.swarm(
        Arrays.stream(positions).mapToObj(x -> new double[] {x}).toArray(double[][]::new));
  }

  @Test
  void upsoBlendsTheGlobalStepWithThatTowardsTheBetterNeighbor() {
    Swarm swarm = swarm(4, 6, 0, 2);
    swarm.particle(0).velocity()[0] = 2;
    Settings settings = Settings.of(new UpsoPlugin()).with("inertia", "0.5").with("c", "2");
    search.draws(0.5, 0.5, 0.5, 0.25, 100);
    // G = 1 + (0 - 4) = -3; H = 1 + 0.5 (2 - 4) = 0; z = 1; v = 0.1 G + 0.9 H.
    assertThat(new UpsoPlugin.UnifiedStep(search, settings, swarm, flight).move(0)).isTrue();
    assertThat(swarm.particle(0).position()[0]).isCloseTo(3.7, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({
    // phi_a = 0.5 and phi_b = 1.5 pull towards 1 and 3: P = 2.5, v = 0.5 * 2 (2.5 - 5).
    "fips, 0.25, 0.75, 2.5",
    // W_a = 9 and W_b = 1: P = (4.5 + 4.5) / 6 = 1.5.
    "wfips, 0.25, 0.75, 1.5",
    "fips, 0, 0, 5",
  })
  void fipsFollowsBothNeighbors(String name, double drawA, double drawB, double position) {
    Swarm swarm = swarm(1, 5, 3);
    FipsPlugin plugin = (FipsPlugin) Algorithms.named(name);
    Settings settings = Settings.of(plugin).with("constriction", "0.5").with("phi", "4");
    search.draws(drawA, drawB);
    plugin.new InformedStep(search, settings, swarm, flight).move(1);
    assertThat(swarm.particle(1).position()[0]).isCloseTo(position, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"-1, 3, 0.5", "0, 0, 0.5", "0, 3, 1", "1e300, 1e300, 0.5"})
  void wfipsWeightsStayFinite(double fitnessA, double fitnessB, double weightA) {
    assertThat(new WeightedFipsPlugin().weight(fitnessA, fitnessB)).isEqualTo(weightA);
  }

  @Test
  void oppositesShareOneFactorAndAreRedrawnWithinTheSwarmsRange() {
    ScriptedSearch positive = ScriptedSearch.sphere(1, 0, 10).draws(0.25);
    Swarm swarm = positive.swarm(new double[] {2}, new double[] {6});
    // 0.375 (2 + 6) = 3, so the opposites are 1 and -3, which is redrawn in [2, 6].
    new GeneralizedOpposition(positive, 2).apply(swarm, 0.375);
    assertThat(positive.evaluated()).containsExactly(new double[] {1}, new double[] {3});
    assertThat(swarm.leader()).containsExactly(1);
  }

  @Test
  void aTieReplacesThePersonalBestButNotTheLeader() {
    Swarm swarm = swarm(2);
    swarm.sweep(
        new DriftingMove(swarm) {
          @Override
          public boolean move(int index) {
            swarm.particle(index).position()[0] = -2;
            return true;
          }
        });
    assertThat(swarm.particle(0).personalBest()).containsExactly(-2);
    assertThat(swarm.leader()).containsExactly(2);
  }

  @ParameterizedTest
  @CsvSource({"SKIP, false, 11", "CLAMP, true, 11", "REDRAW, true, -5"})
  void anEscapedParticleIsTreatedByTheRule(Escapes.Rule rule, boolean evaluated, double position) {
    Particle particle = swarm(11).particle(0);
    Escapes escapes = new Escapes(search.at(1, 4).draws(0.25), 1, rule);
    assertThat(escapes.admit(particle)).isEqualTo(evaluated);
    assertThat(particle.position()).containsExactly(position);
    assertThat(escapes.progress()).isEqualTo(0.25);
  }

  @Test
  void aParticleHearsOnlyThoseThatInformIt() {
    Informants informants = new Informants(swarm(1, 2, 3, -2), 1);
    informants.draw(search.draws(2, 2, 0, 1).random());
    assertThat(IntStream.range(0, 4).map(informants::best)).containsExactly(0, 1, 0, 3);
  }

  @Test
  void theHypersphereIsRoundInABoxScaledToACube() {
    ScriptedSearch oblong =
        new ScriptedSearch(new Box(new double[] {0, 0}, new double[] {10, 100}), x -> x[0]);
    Swarm swarm = oblong.swarm(new double[] {5, 50}, new double[] {2, 10});
    // G - x = (-3, -40), or 0.5 long when scaled. Half of that along (0.6, 0.8) is (1.5, 20).
    oblong.draws(3, 4, 0.5);
    new HypersphereStep(oblong, 0.5, 3).move(swarm.particle(0), swarm.particle(1));
    assertThat(swarm.particle(0).position()).containsExactly(new double[] {3.5, 30}, within(1e-12));
  }

  @Test
  void itsOwnBestInformantAimsHalfwayAndReboundsFromTheWall() {
    Particle particle = swarm(9).particle(0);
    particle.position()[0] = 7;
    particle.velocity()[0] = 4;
    // G - x = 2 (9 - 7) / 2 = 2; v = 2 + 2 + 0.5 * 2 = 5, which ends at 12.
    search.draws(1, 0.5);
    new HypersphereStep(search, 0.5, 2).move(particle, particle);
    assertThat(particle.position()).containsExactly(10);
    assertThat(particle.velocity()[0]).isCloseTo(-2.5, within(1e-12));
  }

  @Test
  void splitSwarmsImproveTheContextOneCoordinateAtATime() {
    ScriptedSearch plane = ScriptedSearch.sphere(2, 0, 8).draws(0.5, 0.25, 0.125, 0.75);
    SplitSwarms split = new SplitSwarms(plane, 2);
    List<Particle> particles = new ArrayList<>();
    List<double[]> leaders = new ArrayList<>();
    split.cycle(
        (particle, leader) -> {
          particles.add(particle);
          leaders.add(leader.clone());
        });
    // The start is (4, 2) and (1, 6). Particle 1 wins coordinate 0 after particle 0 was evaluated.
    assertThat(plane.evaluated().subList(2, 6))
        .containsExactly(
            new double[] {4, 2}, new double[] {1, 2}, new double[] {1, 2}, new double[] {1, 6});
    assertThat(leaders).containsExactly(new double[] {4, 2}, new double[] {1, 2});

    plane.draws(0, 0);
    split.receive(new double[] {7, 8});
    assertThat(particles.get(0).position()).containsExactly(7, 2);
    assertThat(particles.get(1).position()).containsExactly(1, 8);
  }
}
