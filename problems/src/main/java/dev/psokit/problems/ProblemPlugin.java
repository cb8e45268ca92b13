package dev.psokit.problems;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.Limits;
import dev.psokit.core.plugin.Revised;
import java.util.Optional;
import java.util.OptionalInt;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/**
 * A named family of problems, one for each dimension and instance. To add your own, implement the
 * three abstract methods and name the class in {@code
 * META-INF/services/dev.psokit.problems.ProblemPlugin}.
 *
 * <p>A plug-in must be thread-safe and cheap to construct: load data in {@link #create}.
 */
@SuppressWarnings("deprecation") // Only naming Revised is deprecated.
public interface ProblemPlugin extends Revised {
  /** The name that users type, in lower-kebab-case. */
  String name();

  /** One line that says what the problem is. */
  String summary();

  /**
   * Makes a single-objective problem. The same arguments must give the same function.
   *
   * @param dimension one that {@link #checkDimension} accepts
   * @param instance from 1; picks the shift and rotation, if there are any
   */
  DoubleProblem create(int dimension, int instance);

  /** One sentence that a reader of results on this problem must know, if there is one. */
  default Optional<String> caveat() {
    return Optional.empty();
  }

  /** The text from which {@link Problems#named} finds this plug-in again. */
  default String reference() {
    return name();
  }

  /** The number of variables, if it cannot be chosen. */
  default OptionalInt fixedDimension() {
    return OptionalInt.empty();
  }

  /** The number of variables when the user names none. */
  default int defaultDimension() {
    return fixedDimension().orElse(30);
  }

  /**
   * Refuses a dimension in which the problem does not exist, without making the problem.
   *
   * @throws InvalidInputException naming the dimensions that are allowed
   */
  default void checkDimension(int dimension) {
    Limits.checkDimension(dimension);
    int fixed = fixedDimension().orElse(dimension);
    if (dimension != fixed) {
      throw new InvalidInputException(
          name() + " has " + fixed + " variables, not " + dimension + "; leave the dimension out");
    }
  }

  /** Whether different instances are different functions. */
  default boolean hasInstances() {
    return false;
  }

  /**
   * The same problem with its optimum at a random point: this plug-in itself if its optimum is
   * shifted already, and empty if it cannot be moved.
   */
  default Optional<ProblemPlugin> shifted() {
    return Optional.empty();
  }
}
