package dev.psokit.core.problem;

import java.io.Serializable;

/**
 * Marks a constraint as an equality h = 0. The constraint's value is |h| less the tolerance, and
 * {@link Objective#deviations} gives h with its sign.
 *
 * @param constraint its place among the problem's constraints, from 0
 * @param tolerance the largest |h| that satisfies it
 */
public record Equality(int constraint, double tolerance) implements Serializable {
  /** The tolerance of an equality that states none. */
  public static final double DEFAULT_TOLERANCE = 1e-6;
}
