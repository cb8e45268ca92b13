package dev.psokit.core.swarm;

/**
 * Makes points that may replace a swarm's leader, in rounds. It evaluates nothing and changes no
 * particle. {@link Swarm#tryLeader} runs a round.
 */
@FunctionalInterface
public interface Trial {
  /** Begins a round, and returns how many points it has: one, unless overridden. It may be 0. */
  default int begin() {
    return 1;
  }

  /**
   * Turns a copy of the leader into the round's next point, which may lie outside the box. With
   * workers, the earlier points may not have been evaluated yet.
   */
  void change(double[] point);
}
