package dev.psokit.dmpsorh;

import dev.psokit.core.plugin.RandomStream;
import dev.psokit.core.plugin.Search;
import dev.psokit.core.swarm.Swarm;
import java.util.stream.IntStream;

/** A point whose every coordinate comes from another particle's personal best. Never evaluated. */
final class RecombinedPoint {
  private final RandomStream random;
  private final int[] donors;
  private final double[] point;

  RecombinedPoint(Search search, int swarmSize) {
    random = search.random();
    donors = IntStream.range(0, swarmSize).toArray();
    point = new double[search.box().dimension()];
  }

  /** Deals the coordinates to a random order of the particles, shuffled again after every N. */
  void build(Swarm swarm) {
    for (int first = 0; first < point.length; first += donors.length) {
      int count = Math.min(donors.length, point.length - first);
      random.sample(donors, 0, donors.length, count);
      for (int i = 0; i < count; i++) {
        point[first + i] = swarm.particle(donors[i]).personalBest()[first + i];
      }
    }
  }

  double[] point() {
    return point;
  }
}
