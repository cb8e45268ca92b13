package dev.psokit.files.internal.formula;

import org.jspecify.annotations.Nullable;

/**
 * A constraint, or one for each element of a list.
 *
 * @param excess at most 0 where it holds
 * @param deviation for an equality, the signed h of which the excess is |h| less the tolerance
 */
public record Constraint(Node excess, @Nullable Node deviation, double tolerance) {
  Constraint(Node excess) {
    this(excess, null, 0);
  }
}
