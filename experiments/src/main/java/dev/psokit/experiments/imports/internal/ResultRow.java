package dev.psokit.experiments.imports.internal;

import dev.psokit.core.InvalidInputException;
import java.util.OptionalDouble;

/**
 * One row of a file of results. A whole number that it does not give is {@link #ABSENT}.
 *
 * @param place its file and line
 */
public record ResultRow(
    String place,
    String algorithm,
    String problem,
    int dimension,
    int instance,
    int run,
    long evaluations,
    OptionalDouble bestValue,
    OptionalDouble error,
    boolean feasible) {
  static final int ABSENT = -1;

  InvalidInputException refusal(String message) {
    return new InvalidInputException(place + ": " + message);
  }
}
