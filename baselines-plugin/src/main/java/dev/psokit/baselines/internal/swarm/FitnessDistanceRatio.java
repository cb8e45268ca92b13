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
 * <p>With no such j it comes from p_i. This takes N² D steps a generation, so a step has neither a
 * division nor a branch: it keeps the least of keys that hold the inverse ratio's leading bits,
 * which order as the number does, and then j. Ratios that agree to ten digits may therefore tie.
 */
final class FitnessDistanceRatio {
  private final Swarm swarm;
  private final long indexBits;
  private final long ratioBits;
  private final long[] leastKey;
  private final double[] target;

  FitnessDistanceRatio(Swarm swarm) {
    this.swarm = swarm;
    this.indexBits = 2L * Integer.highestOneBit(swarm.size()) - 1;
    this.ratioBits = Long.MAX_VALUE & ~indexBits;
    this.target = new double[swarm.leader().length];
    this.leastKey = new long[target.length];
  }

  /** A particle's target, in an array that the next call reuses. */
  double[] target(int index) {
    Particle particle = swarm.particle(index);
    double[] own = particle.personalBest();
    Arrays.fill(leastKey, ratioBits | index);
    for (int j = 0; j < swarm.size(); j++) {
      Particle other = swarm.particle(j);
      double gain = particle.personalBestFitness() - other.personalBestFitness();
      if (gain > 0) {
        offer(own, other.personalBest(), 1 / gain, j);
      }
    }
    for (int d = 0; d < target.length; d++) {
      target[d] = swarm.particle((int) (leastKey[d] & indexBits)).personalBest()[d];
    }
    return target;
  }

  private void offer(double[] own, double[] better, double inverseGain, int j) {
    for (int d = 0; d < own.length; d++) {
      // Subtracting 1 gives a distance of 0 the largest key; the mask also drops the sign.
      long bits = Double.doubleToRawLongBits((better[d] - own[d]) * inverseGain) - 1;
      long excess = ((bits & ratioBits) | j) - leastKey[d];
      leastKey[d] += excess & (excess >> 63);
    }
  }
}
