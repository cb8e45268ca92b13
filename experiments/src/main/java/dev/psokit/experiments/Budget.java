package dev.psokit.experiments;

import dev.psokit.core.internal.Limits;
import dev.psokit.core.internal.Names;
import java.io.Serializable;
import java.util.OptionalLong;

/**
 * How much one run of a study may spend.
 *
 * @param amount the number of units, at least 1
 */
public record Budget(long amount, Unit unit) implements Serializable {
  /** What a budget counts. */
  public enum Unit {
    EVALUATIONS,
    EVALUATIONS_PER_VARIABLE,
    ITERATIONS
  }

  /** Refuses an amount out of range. */
  public Budget {
    long most =
        unit == Unit.EVALUATIONS_PER_VARIABLE
            ? Limits.EVALUATIONS / Limits.DIMENSION
            : Limits.EVALUATIONS;
    Limits.check(words(unit), amount, 1, most);
  }

  /** Exactly this many evaluations. */
  public static Budget evaluations(long amount) {
    return new Budget(amount, Unit.EVALUATIONS);
  }

  /** This many evaluations times the problem's dimension. */
  public static Budget evaluationsPerVariable(long amount) {
    return new Budget(amount, Unit.EVALUATIONS_PER_VARIABLE);
  }

  /** This many iterations, however many evaluations they take. */
  public static Budget iterations(long amount) {
    return new Budget(amount, Unit.ITERATIONS);
  }

  /** The evaluations allowed in this dimension; empty for a budget of iterations. */
  public OptionalLong evaluationsIn(int dimension) {
    return switch (unit) {
      case EVALUATIONS -> OptionalLong.of(amount);
      case EVALUATIONS_PER_VARIABLE -> OptionalLong.of(amount * dimension);
      case ITERATIONS -> OptionalLong.empty();
    };
  }

  /** The budget for people, such as "10000 evaluations per variable". */
  @Override
  public String toString() {
    return amount + " " + words(unit);
  }

  private static String words(Unit unit) {
    return Names.of(unit).replace('-', ' ');
  }
}
