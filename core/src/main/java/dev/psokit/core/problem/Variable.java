package dev.psokit.core.problem;

import dev.psokit.core.InvalidInputException;
import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A named variable and its bounds, in the problem's own units. Immutable.
 *
 * <pre>{@code
 * Variable.real("rate", 1e-6, 1).logScaled();
 * Variable.integer("layers", 1, 12);
 * }</pre>
 */
public final class Variable implements Serializable {
  private static final long serialVersionUID = 1L;

  private final String name;
  private final double lower;
  private final double upper;
  private final boolean integer;
  private final boolean logScaled;

  private Variable(String name, double lower, double upper, boolean integer, boolean logScaled) {
    String found = "variable " + name + " has the bounds [" + lower + ", " + upper + "]; ";
    if (!Double.isFinite(upper - lower)) {
      throw new InvalidInputException(found + "both, and their distance, must be finite");
    }
    if (lower > upper) {
      throw new InvalidInputException(found + "the lower must not exceed the upper");
    }
    if (integer && (lower != Math.rint(lower) || upper != Math.rint(upper))) {
      throw new InvalidInputException(found + "an integer variable needs whole bounds");
    }
    if (logScaled && lower <= 0) {
      throw new InvalidInputException(found + "a log scale needs bounds above 0");
    }
    this.name = name;
    this.lower = lower;
    this.upper = upper;
    this.integer = integer;
    this.logScaled = logScaled;
  }

  /** A variable that takes any value between its bounds, both included. */
  public static Variable real(String name, double lower, double upper) {
    return new Variable(name, lower, upper, false, false);
  }

  /** A variable that takes the whole values between its bounds, both included. */
  public static Variable integer(String name, double lower, double upper) {
    return new Variable(name, lower, upper, true, false);
  }

  /** Real variables named x1, x2 and so on. */
  public static List<Variable> numbered(double[] lower, double[] upper) {
    if (lower.length != upper.length) {
      throw new InvalidInputException(
          lower.length + " lower and " + upper.length + " upper bounds; give as many of each");
    }
    return IntStream.range(0, lower.length)
        .mapToObj(j -> real("x" + (j + 1), lower[j], upper[j]))
        .toList();
  }

  /** This variable, searched so that each power of ten gets the same room. */
  public Variable logScaled() {
    return new Variable(name, lower, upper, integer, true);
  }

  public String name() {
    return name;
  }

  public double lower() {
    return lower;
  }

  public double upper() {
    return upper;
  }

  public boolean isInteger() {
    return integer;
  }

  public boolean isLogScaled() {
    return logScaled;
  }

  @Override
  public String toString() {
    return name
        + " in ["
        + lower
        + ", "
        + upper
        + "]"
        + (integer ? " integer" : "")
        + (logScaled ? " log" : "");
  }
}
