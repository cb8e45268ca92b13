package dev.psokit.baselines.internal.swarm;

import dev.psokit.core.internal.Vectors;
import dev.psokit.core.plugin.RandomStream;
import dev.psokit.core.plugin.Search;
import dev.psokit.core.plugin.Update;
import dev.psokit.core.swarm.Particle;
import dev.psokit.core.swarm.Swarm;
import java.util.Arrays;

/**
 * The move of SL-PSO and CSO, which use neither personal bests nor a limit on speed.
 *
 * <pre>
 * v = r1 v + r2 (model - x) + pull r3 (mean position - x)
 * x = x + v
 * </pre>
 */
final class Imitation {
  private final Swarm swarm;
  private final RandomStream random;
  private final double centerPull;
  private final double[] center;
  private final double[] r1;
  private final double[] r2;

  /** Draws and evaluates a swarm at rest. */
  Imitation(Search search, int size, double centerPull) {
    this.centerPull = centerPull;
    random = search.random();
    center = new double[search.box().dimension()];
    r1 = new double[center.length];
    r2 = new double[center.length];
    swarm = new Swarm(search, size, Update.GENERATIONAL);
    swarm.sweep(
        index -> {
          search.box().draw(swarm.particle(index).position(), random);
          return true;
        });
  }

  Swarm swarm() {
    return swarm;
  }

  /** Takes the mean position, before any particle of a generation moves. */
  void beginGeneration() {
    if (centerPull > 0) {
      Arrays.fill(center, 0);
      for (int i = 0; i < swarm.size(); i++) {
        Vectors.add(center, 1.0 / swarm.size(), swarm.particle(i).position());
      }
    }
  }

  void move(Particle particle, double[] model) {
    double[] x = particle.position();
    double[] v = particle.velocity();
    random.fill(r1, r2);
    for (int d = 0; d < x.length; d++) {
      v[d] = r1[d] * v[d] + r2[d] * (model[d] - x[d]);
    }
    if (centerPull > 0) {
      for (int d = 0; d < x.length; d++) {
        v[d] += centerPull * random.nextDouble() * (center[d] - x[d]);
      }
    }
    Vectors.add(x, 1, v);
  }
}
