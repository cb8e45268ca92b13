package dev.psokit.baselines.internal.swarm;

import dev.psokit.core.plugin.Box;
import dev.psokit.core.plugin.RandomStream;
import dev.psokit.core.plugin.Search;
import dev.psokit.core.swarm.Opposition;
import dev.psokit.core.swarm.Particle;
import dev.psokit.core.swarm.Swarm;

/**
 * A generation of opposites o = k (da + db) - x, where [da, db] is the range of the swarm's
 * positions. A coordinate outside the box is drawn again within that range.
 */
final class GeneralizedOpposition {
  private final Box box;
  private final RandomStream random;
  private final Opposition opposition;
  private double factor;

  GeneralizedOpposition(Search search, int size) {
    this.box = search.box();
    this.random = search.random();
    this.opposition = new Opposition(search, size, this::oppose);
  }

  /** Spends N evaluations, with one k for all particles. */
  void apply(Swarm swarm, double k) {
    factor = k;
    opposition.apply(swarm);
  }

  private void oppose(Particle particle, double[] least, double[] most, double[] opposite) {
    double[] x = particle.position();
    for (int j = 0; j < x.length; j++) {
      double value = factor * (least[j] + most[j]) - x[j];
      opposite[j] = box.contains(j, value) ? value : random.nextDouble(least[j], most[j]);
    }
  }
}
