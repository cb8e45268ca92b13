package dev.psokit.auto.internal.stages;

/** The local method that follows a stage's turn. */
@FunctionalInterface
interface Finish {
  /** Improves on a point of the cube, unless it cannot beat the rival, and returns the fitness. */
  double from(double[] start, double rival);
}
