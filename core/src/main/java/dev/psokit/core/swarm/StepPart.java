package dev.psokit.core.swarm;

import dev.psokit.core.plugin.Search;
import dev.psokit.core.plugin.Settings;

/** A step on the swarm, which by chance takes the place of a generation's flight. */
public non-sealed interface StepPart extends Part {
  /**
   * Makes the step for a swarm. Each call of the result is one step, which makes its own
   * evaluations, and updates the particles and the leader.
   */
  Runnable create(Search search, Swarm swarm, Settings settings);
}
