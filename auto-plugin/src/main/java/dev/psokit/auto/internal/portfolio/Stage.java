package dev.psokit.auto.internal.portfolio;

/** A way of searching that works in turns. */
@FunctionalInterface
public interface Stage {
  /** Takes one turn, in which it asks for at least one point. */
  void turn();

  /** Whether finding the best point earns this stage a larger share. */
  default boolean mayLead() {
    return true;
  }
}
