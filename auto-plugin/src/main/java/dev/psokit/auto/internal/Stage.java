package dev.psokit.auto.internal;

/** A way of searching that starts afresh each time it gets a turn. */
@FunctionalInterface
interface Stage {
  /**
   * Makes one run, of at least one evaluation, and returns the best fitness that it found.
   *
   * @param rival the best fitness before this run; one that cannot beat it may give up
   */
  double run(double rival);

  /** Whether finding the best point earns this stage a larger share. */
  default boolean mayLead() {
    return true;
  }
}
