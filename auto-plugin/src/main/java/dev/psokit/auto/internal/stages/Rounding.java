package dev.psokit.auto.internal.stages;

/** When two fitnesses count as the same, so that a method has converged. */
final class Rounding {
  /** They agree to twelve digits. */
  static final double RELATIVE = 1e-12;

  private Rounding() {}

  static boolean hides(double difference, double fitness) {
    return difference <= RELATIVE * Math.abs(fitness);
  }
}
