package dev.psokit.experiments;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.Limits;
import dev.psokit.core.internal.Names;
import java.io.Serializable;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * How much one run of a study may spend.
 *
 * @param amount the number of units, at least 1
 * @param unit what it counts
 * @param byDimension the evaluations in each dimension; empty unless it was made by {@link
 *     #evaluationsByDimension}
 */
public record Budget(long amount, Unit unit, Map<Integer, Long> byDimension)
    implements Serializable {
  /** What a budget counts. */
  public enum Unit {
    /** Evaluations of the problem. */
    EVALUATIONS,
    /** Evaluations for each of the problem's variables. */
    EVALUATIONS_PER_VARIABLE,
    /** Iterations of the algorithm. */
    ITERATIONS
  }

  /**
   * Refuses an amount out of range.
   *
   * @deprecated It is public only because a record's must be, and it does not check that its three
   *     arguments agree. Use {@link #evaluationsByDimension} or another factory.
   */
  @Deprecated(since = "0.3.0")
  public Budget {
    long most =
        unit == Unit.EVALUATIONS_PER_VARIABLE
            ? Limits.EVALUATIONS / Limits.DIMENSION
            : Limits.EVALUATIONS;
    Limits.check(words(unit), amount, 1, most);
    // Null in a budget that was serialised by release 0.1.0.
    byDimension =
        Collections.unmodifiableMap(
            new TreeMap<>(Objects.requireNonNullElse(byDimension, Map.of())));
    byDimension.forEach(
        (dimension, evaluations) -> {
          Limits.checkDimension(dimension);
          Limits.check("evaluations", evaluations, 1, Limits.EVALUATIONS);
        });
  }

  /** The same amount in every dimension. */
  public Budget(long amount, Unit unit) {
    this(amount, unit, Map.of());
  }

  /** Exactly this many evaluations. */
  public static Budget evaluations(long amount) {
    return new Budget(amount, Unit.EVALUATIONS);
  }

  /** This many evaluations times the problem's dimension. */
  public static Budget evaluationsPerVariable(long amount) {
    return new Budget(amount, Unit.EVALUATIONS_PER_VARIABLE);
  }

  /** So many evaluations in each of these dimensions, and no other. Its amount is the largest. */
  public static Budget evaluationsByDimension(Map<Integer, Long> evaluations) {
    if (evaluations.isEmpty()) {
      throw new InvalidInputException("a budget by dimension needs at least one dimension");
    }
    return new Budget(Collections.max(evaluations.values()), Unit.EVALUATIONS, evaluations);
  }

  /** This many iterations, however many evaluations they take. */
  public static Budget iterations(long amount) {
    return new Budget(amount, Unit.ITERATIONS);
  }

  /**
   * The evaluations allowed in this dimension; empty for a budget of iterations.
   *
   * @throws InvalidInputException if it is a budget by dimension that lacks this one
   */
  public OptionalLong evaluationsIn(int dimension) {
    if (!byDimension.isEmpty() && !byDimension.containsKey(dimension)) {
      throw new InvalidInputException(
          "the budget is for the dimensions %s, not %s; add that one, or give one budget for all"
              .formatted(byDimension.keySet(), dimension));
    }
    return switch (unit) {
      case EVALUATIONS -> OptionalLong.of(byDimension.getOrDefault(dimension, amount));
      case EVALUATIONS_PER_VARIABLE -> OptionalLong.of(amount * dimension);
      case ITERATIONS -> OptionalLong.empty();
    };
  }

  /** The budget for people, such as "10000 evaluations per variable". */
  @Override
  public String toString() {
    return byDimension.isEmpty()
        ? amount + " " + words(unit)
        : byDimension.entrySet().stream()
            .map(each -> each.getValue() + " evaluations at D = " + each.getKey())
            .collect(Collectors.joining(", "));
  }

  private static String words(Unit unit) {
    return Names.of(unit).replace('-', ' ');
  }
}
