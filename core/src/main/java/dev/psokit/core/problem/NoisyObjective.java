package dev.psokit.core.problem;

/** An objective with random noise, which must repeat from a run's seed on any number of workers. */
public interface NoisyObjective extends Objective {
  /** Fixes the noise of the next evaluation. */
  void seedNoise(long seed);
}
