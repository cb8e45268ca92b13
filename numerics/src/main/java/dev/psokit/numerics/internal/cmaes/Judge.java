package dev.psokit.numerics.internal.cmaes;

/** Scores the generations of one run of CMA-ES. */
@FunctionalInterface
public interface Judge {
  /**
   * Stores the fitness of each sample. Samples may lie outside the cube.
   *
   * @return whether the run goes on
   */
  boolean score(double[][] samples, double[] fitness);
}
