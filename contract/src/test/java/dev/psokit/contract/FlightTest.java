package dev.psokit.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.psokit.core.swarm.Boundary;
import dev.psokit.core.swarm.CauchyMutation;
import dev.psokit.core.swarm.Draws;
import dev.psokit.core.swarm.FallingInertia;
import dev.psokit.core.swarm.Flight;
import dev.psokit.core.swarm.Particle;
import dev.psokit.core.swarm.Swarm;
import org.junit.jupiter.api.Test;

/** The core's operators, worked by hand. They are tested here, beside {@link ScriptedSearch}. */
class FlightTest {
  private final ScriptedSearch search = ScriptedSearch.sphere(2, -10, 10);
  private final double[] leader = {0, 8};

  /** At (2, 4), with velocity (1, -2) and personal best (4, 2). */
  private Particle particle() {
    Particle particle = search.swarm(new double[] {2, 4}).particle(0);
    particle.velocity()[0] = 1;
    particle.velocity()[1] = -2;
    particle.remember(new double[] {4, 2}, 0);
    return particle;
  }

  @Test
  void drawsForEachCoordinate() {
    Particle particle = particle();
    search.draws(0.5, 0.25, 0.75, 0.5);
    new Flight(search, 1, Draws.PER_COORDINATE, Boundary.CLAMP)
        .accelerate(particle, 0.5, 2, 1, leader);
    // 0.5 + 2 (0.5) 2 + 0.25 (-2), and -1 + 2 (0.75) (-2) + 0.5 (4).
    assertThat(particle.velocity()).containsExactly(2, -2);
  }

  @Test
  void drawsOnceForEachTerm() {
    Particle particle = particle();
    search.draws(0.5, 0.25, 0.5);
    Flight flight = new Flight(search, 1, Draws.PER_PARTICLE, Boundary.CLAMP);
    flight.accelerate(particle, 0.5, 2, 1, leader);
    assertThat(particle.velocity()).containsExactly(2, -2);
    flight.pull(particle, 0.5, new double[] {6, 0});
    assertThat(particle.velocity()).containsExactly(3, -3);
  }

  @Test
  void aFurtherPullDrawsForEachCoordinate() {
    Particle particle = particle();
    search.draws(0.5, 0.25);
    new Flight(search, 1, Draws.PER_COORDINATE, Boundary.CLAMP)
        .pull(particle, 2, new double[] {6, 0});
    assertThat(particle.velocity()).containsExactly(1 + 4, -2 - 2);
  }

  @Test
  void limitsTheVelocityWithoutMoving() {
    Particle particle = particle();
    new Flight(search, 0.075, Draws.PER_PARTICLE, Boundary.CLAMP).limit(particle);
    assertThat(particle.velocity()).containsExactly(1, -1.5);
    assertThat(particle.position()).containsExactly(2, 4);
  }

  @Test
  @SuppressWarnings("deprecation") // It has to keep working.
  void takesTheSinesOfAWholeArray() {
    double[] sines = new double[2];
    Flight.sines(0.5, new double[] {Math.PI, -3}, sines);
    assertThat(sines).containsExactly(new double[] {1, Math.sin(-1.5)}, within(1e-14));
  }

  @Test
  void theInertiaFallsLinearly() {
    assertThat(new FallingInertia(1, 0.5).at(0.25)).isEqualTo(0.875);
  }

  @Test
  void limitsTheVelocityAndRedrawsOnlyTheCoordinateThatLeft() {
    Particle particle = search.swarm(new double[] {9, 0}).particle(0);
    particle.velocity()[0] = 3;
    particle.velocity()[1] = -50;
    search.draws(0.25);
    new Flight(search, 0.2, Draws.PER_PARTICLE, Boundary.REDRAW).move(particle);
    assertThat(particle.position()).containsExactly(-5, -4);
    assertThat(particle.velocity()).containsExactly(3, -4);
  }

  @Test
  void theNextParticleSeesANewLeaderAtOnce() {
    Swarm swarm = search.swarm(new double[] {2, 0}, new double[] {6, 0});
    swarm.particle(0).velocity()[0] = -1;
    search.draws(0, 0, 0, 0.5);
    new Flight(search, 1, Draws.PER_PARTICLE, Boundary.CLAMP).fly(swarm, 1, 1, 1);
    assertThat(swarm.particle(1).position()).containsExactly(3.5, 0);
  }

  @Test
  void aCauchyTrialChangesOnlyTheLeader() {
    Swarm swarm = search.swarm(new double[] {2, 4});
    search.draws(0.25, 0.5);
    assertThat(new CauchyMutation(search).apply(swarm)).isTrue();
    assertThat(swarm.leader()).containsExactly(new double[] {1, 4}, within(1e-15));
    assertThat(swarm.particle(0).personalBest()).containsExactly(2, 4);
  }

  @Test
  void aCauchyStepIsATangent() {
    double[] point = {0, 0};
    new CauchyMutation(search.draws(2.0 / 3, 1.0 / 6)).change(point);
    assertThat(point)
        .containsExactly(new double[] {1 / Math.sqrt(3), -Math.sqrt(3)}, within(1e-14));
  }
}
