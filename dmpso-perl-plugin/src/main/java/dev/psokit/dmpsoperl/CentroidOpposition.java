package dev.psokit.dmpsoperl;

import dev.psokit.core.plugin.RandomStream;
import dev.psokit.core.plugin.Search;
import dev.psokit.core.swarm.Swarm;
import java.util.Arrays;

/**
 * DCRMS (eqs. 10-12): tries the leader reflected about a random multiple of the swarm's centroid,
 * first one coordinate at a time and then whole. A better trial becomes the leader at once.
 */
final class CentroidOpposition {
  private final RandomStream random;
  private final double[] centroid;
  private final double[] trial;

  CentroidOpposition(Search search) {
    random = search.random();
    centroid = new double[search.box().dimension()];
    trial = new double[centroid.length];
  }

  /** Spends 2D evaluations. No particle changes. */
  void apply(Swarm swarm) {
    findCentroid(swarm);
    double[] g = swarm.leader();
    for (int d = 0; d < trial.length; d++) {
      System.arraycopy(g, 0, trial, 0, trial.length);
      trial[d] = 2 * random.nextDouble() * centroid[d] - g[d];
      swarm.challengeLeader(trial);
    }
    for (int repeat = 0; repeat < trial.length; repeat++) {
      double r = random.nextDouble();
      for (int d = 0; d < trial.length; d++) {
        trial[d] = 2 * r * centroid[d] - g[d];
      }
      swarm.challengeLeader(trial);
    }
  }

  private void findCentroid(Swarm swarm) {
    Arrays.fill(centroid, 0);
    for (int i = 0; i < swarm.size(); i++) {
      double[] x = swarm.particle(i).position();
      for (int d = 0; d < x.length; d++) {
        centroid[d] += x[d];
      }
    }
    for (int d = 0; d < centroid.length; d++) {
      centroid[d] /= swarm.size();
    }
  }
}
