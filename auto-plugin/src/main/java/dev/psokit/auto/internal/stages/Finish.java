package dev.psokit.auto.internal.stages;

/** The local method that follows a stage's turn. */
@FunctionalInterface
public interface Finish {
  /** Improves on a point of the cube while it may beat a fitness, and returns the one reached. */
  double from(double[] start, double toBeat);
}
