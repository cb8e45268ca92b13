package dev.psokit.core;

import java.time.Duration;

/** A run so far. Immutable. PSOKit implements this interface and may add methods to it. */
public interface Progress {
  /** The evaluations made so far. */
  long evaluations();

  /** The iterations made, after the start. */
  long iterations();

  /** The best point's value, in the problem's own sign. */
  double bestValue();

  /** Whether the best point satisfies every constraint. */
  boolean feasible();

  /**
   * The population's standard deviation as a share of the box's width, in the root mean square over
   * the coordinates: about 0.29 for a uniform spread, and 0 once it has collapsed.
   */
  double diversity();

  /** The time since the run began. */
  Duration elapsed();
}
