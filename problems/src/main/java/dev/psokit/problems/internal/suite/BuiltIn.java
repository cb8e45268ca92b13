package dev.psokit.problems.internal.suite;

import dev.psokit.core.internal.Limits;
import dev.psokit.core.internal.Numbers;
import dev.psokit.core.problem.ArrayProblem;
import dev.psokit.problems.ProblemPlugin;
import dev.psokit.problems.internal.function.Matrix;
import java.util.Optional;

/** A built-in plug-in, which checks its arguments before it makes a problem. */
public abstract class BuiltIn implements ProblemPlugin {
  /** The threshold of a problem whose source names none. */
  public static final double USUAL_THRESHOLD = 1e-8;

  private final String name;

  protected BuiltIn(String name) {
    this.name = name;
  }

  public static void checkInstance(int instance) {
    Limits.check("the instance", instance, 1, Integer.MAX_VALUE);
  }

  /** The name of a suite's numbered problem. */
  public static String numbered(String suite, int number) {
    return suite + "-f" + number;
  }

  /** A summary that names the box. */
  protected static String inBox(String title, double lower, double upper) {
    return title + ", in [" + Numbers.text(lower) + ", " + Numbers.text(upper) + "]";
  }

  @Override
  public final String name() {
    return name;
  }

  /** A suite's function has its optimum at a random point already, unless it says otherwise. */
  @Override
  public Optional<ProblemPlugin> shifted() {
    return Optional.of(this);
  }

  @Override
  public final ArrayProblem create(int dimension, int instance) {
    checkDimension(dimension);
    checkInstance(instance);
    return make(dimension, instance);
  }

  protected abstract ArrayProblem make(int dimension, int instance);

  /** Refuses a dimension below the least, or too large for a function with or without a matrix. */
  protected final void checkRange(int dimension, int least, boolean rotated) {
    int most = rotated ? Matrix.LARGEST : Limits.DIMENSION;
    Limits.check("the dimension of " + name, dimension, least, most);
  }

  @Override
  public final String toString() {
    return name;
  }
}
