package dev.psokit.baselines.internal.cmaes;

import dev.psokit.core.plugin.Parameter;

/** How much of the covariance matrix CMA-ES learns. */
public enum Covariance {
  /** Full below 100 variables, diagonal from there on. */
  BY_DIMENSION,
  /** All of it, at a cost per generation that grows with the cube of the dimension. */
  FULL,
  /** One scale per variable, and nothing of how the variables interact. */
  DIAGONAL;

  /** The parameter {@code covariance}. */
  public static final Parameter<Covariance> PARAMETER =
      Parameter.choice(
          "covariance",
          BY_DIMENSION,
          "What CMA-ES learns; by-dimension is full below 100 variables and diagonal from there");

  private static final int DIAGONAL_FROM = 100;

  /** Whether only the diagonal is learnt for this many variables. */
  public boolean isDiagonal(int dimension) {
    return this == DIAGONAL || (this == BY_DIMENSION && dimension >= DIAGONAL_FROM);
  }
}
