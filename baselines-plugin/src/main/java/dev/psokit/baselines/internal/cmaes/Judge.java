package dev.psokit.baselines.internal.cmaes;

/** Scores the generations of one run of CMA-ES. */
@FunctionalInterface
public interface Judge {
  /**
   * Stores a score for each sample, smaller being better. Samples may lie outside the cube.
   *
   * @return whether the run goes on
   */
  boolean score(double[][] samples, double[] scores);
}
