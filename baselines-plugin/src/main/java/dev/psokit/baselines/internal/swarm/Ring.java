package dev.psokit.baselines.internal.swarm;

import dev.psokit.core.swarm.Particle;
import dev.psokit.core.swarm.Swarm;

/** A particle's two neighbours when the swarm stands in a circle. */
final class Ring {
  private Ring() {}

  static Particle before(Swarm swarm, int index) {
    return swarm.particle(index == 0 ? swarm.size() - 1 : index - 1);
  }

  static Particle after(Swarm swarm, int index) {
    return swarm.particle(index == swarm.size() - 1 ? 0 : index + 1);
  }
}
