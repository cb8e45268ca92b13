package dev.psokit.baselines.internal.swarm;

import dev.psokit.core.swarm.Particle;
import dev.psokit.core.swarm.Swarm;

/** A move after which a position that ties with the personal best replaces it too. */
abstract class DriftingMove implements Swarm.Move {
  final Swarm swarm;

  DriftingMove(Swarm swarm) {
    this.swarm = swarm;
  }

  @Override
  public void evaluated(int index, boolean improved) {
    Particle particle = swarm.particle(index);
    if (!improved && particle.fitness() == particle.personalBestFitness()) {
      particle.remember(particle.position(), particle.fitness());
    }
  }
}
