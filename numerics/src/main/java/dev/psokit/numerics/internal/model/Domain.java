package dev.psokit.numerics.internal.model;

/**
 * Where a {@link ModelSearch} may look. The unit cube is the region of interest, and holds the
 * designs. A coordinate's bounds may lie beyond it.
 */
public interface Domain {
  /** The number of coordinates, at least 1. */
  int dimension();

  /** A coordinate's lower bound, at most 0. */
  double lower(int coordinate);

  /** A coordinate's upper bound, at least 1. */
  double upper(int coordinate);

  /** How far a discrete coordinate must move from this value to reach both neighbours; else 0. */
  double step(int coordinate, double value);

  /** A copy of a point, with the nearest values that its coordinates can take. */
  double[] round(double[] point);
}
