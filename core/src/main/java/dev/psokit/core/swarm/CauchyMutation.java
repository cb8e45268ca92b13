package dev.psokit.core.swarm;

import dev.psokit.core.plugin.RandomStream;
import dev.psokit.core.plugin.Search;

/** Tries the leader with a standard Cauchy step, tan(pi (U - 0.5)), in every coordinate. */
public final class CauchyMutation {
  private final RandomStream random;
  private final double[] trial;

  public CauchyMutation(Search search) {
    this.random = search.random();
    this.trial = new double[search.box().dimension()];
  }

  /** Spends one evaluation, and returns whether the trial became the leader. */
  public boolean apply(Swarm swarm) {
    double[] leader = swarm.leader();
    for (int j = 0; j < trial.length; j++) {
      trial[j] = leader[j] + Math.tan(Math.PI * (random.nextDouble() - 0.5));
    }
    return swarm.challengeLeader(trial);
  }
}
