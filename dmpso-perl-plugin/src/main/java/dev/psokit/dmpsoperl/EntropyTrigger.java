package dev.psokit.dmpsoperl;

import dev.psokit.core.plugin.Settings;
import dev.psokit.core.swarm.Swarm;

/** Fires when the population's entropy has been low and steady for Count iterations in a row. */
final class EntropyTrigger {
  private final double low;
  private final double tolerance;
  private final int count;
  private double previous;
  private int steadyIterations;

  EntropyTrigger(Settings settings, double firstEntropy) {
    low = settings.get(CentroidOpposition.ENTROPY_RATIO) * firstEntropy;
    tolerance = settings.get(CentroidOpposition.ENTROPY_TOLERANCE);
    count = settings.get(CentroidOpposition.COUNT);
    previous = firstEntropy;
  }

  /** PE = 1 / (1 + exp(-S)), with S the sum of f(x) - f(g) (eq. 13). It lies in [0.5, 1]. */
  static double entropy(Swarm swarm) {
    double excess = 0;
    for (int i = 0; i < swarm.size(); i++) {
      excess += swarm.particle(i).fitness() - swarm.leaderFitness();
    }
    return 1 / (1 + Math.exp(-excess));
  }

  /** Takes one iteration's entropy (eq. 14). Counting starts again after each firing. */
  boolean fires(double entropy) {
    boolean steady = entropy <= low && Math.abs(entropy - previous) <= tolerance;
    previous = entropy;
    steadyIterations = steady ? steadyIterations + 1 : 0;
    if (steadyIterations < count) {
      return false;
    }
    steadyIterations = 0;
    return true;
  }
}
