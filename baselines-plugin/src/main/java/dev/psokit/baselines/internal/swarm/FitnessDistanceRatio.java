package dev.psokit.baselines.internal.swarm;

import dev.psokit.core.swarm.Particle;
import dev.psokit.core.swarm.Swarm;
import java.util.Arrays;

/**
 * FDR-PSO's third target. Its coordinate d comes from the personal best p_j that is better than the
 * particle's own p_i, differs from it in d, and has the largest ratio
 *
 * <pre>
 * (f(p_i) - f(p_j)) / |p_j,d - p_i,d|
 * </pre>
 *
 * <p>With no such j it comes from p_i. The inverse ratio is minimised instead, which needs one
 * division for each j rather than one for each j and d.
 */
final class FitnessDistanceRatio {
  private final Swarm swarm;
  private final double[] target;
  private final double[] leastInverse;

  FitnessDistanceRatio(Swarm swarm) {
    this.swarm = swarm;
    this.target = new double[swarm.leader().length];
    this.leastInverse = new double[target.length];
  }

  /** A particle's target, in an array that the next call reuses. */
  double[] target(int index) {
    Particle particle = swarm.particle(index);
    double[] own = particle.personalBest();
    System.arraycopy(own, 0, target, 0, own.length);
    Arrays.fill(leastInverse, Double.POSITIVE_INFINITY);
    for (int j = 0; j < swarm.size(); j++) {
      Particle other = swarm.particle(j);
      double gain = particle.personalBestFitness() - other.personalBestFitness();
      if (gain > 0) {
        offer(own, other.personalBest(), 1 / gain);
      }
    }
    return target;
  }

  private void offer(double[] own, double[] better, double inverseGain) {
    for (int d = 0; d < own.length; d++) {
      double inverse = Math.abs(better[d] - own[d]) * inverseGain;
      if (inverse < leastInverse[d] && better[d] != own[d]) {
        leastInverse[d] = inverse;
        target[d] = better[d];
      }
    }
  }
}
