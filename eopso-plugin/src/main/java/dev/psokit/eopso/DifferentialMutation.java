package dev.psokit.eopso;

import dev.psokit.core.plugin.RandomStream;
import dev.psokit.core.plugin.Search;
import dev.psokit.core.swarm.Swarm;
import java.util.stream.IntStream;

/** Tries the leader as g + F (x1 - x2) + F (x3 - x4), crossed with g (eqs. 8-9). */
final class DifferentialMutation {
  private final RandomStream random;
  private final double scaleFactor;
  private final double crossoverRate;
  private final int[] donors;
  private final double[] trial;

  DifferentialMutation(Search search, int swarmSize, double scaleFactor, double crossoverRate) {
    this.random = search.random();
    this.scaleFactor = scaleFactor;
    this.crossoverRate = crossoverRate;
    this.donors = IntStream.range(0, swarmSize).toArray();
    this.trial = new double[search.box().dimension()];
  }

  /** Spends one evaluation, and returns whether the trial became the leader. */
  boolean apply(Swarm swarm) {
    random.sample(donors, 0, donors.length, 4);
    double[] x1 = swarm.particle(donors[0]).position();
    double[] x2 = swarm.particle(donors[1]).position();
    double[] x3 = swarm.particle(donors[2]).position();
    double[] x4 = swarm.particle(donors[3]).position();
    double[] g = swarm.leader();
    int forced = random.nextInt(trial.length);
    for (int j = 0; j < trial.length; j++) {
      boolean crossed = random.nextDouble() <= crossoverRate || j == forced;
      trial[j] =
          crossed ? g[j] + scaleFactor * (x1[j] - x2[j]) + scaleFactor * (x3[j] - x4[j]) : g[j];
    }
    return swarm.challengeLeader(trial);
  }
}
