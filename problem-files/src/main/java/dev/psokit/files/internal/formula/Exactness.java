package dev.psokit.files.internal.formula;

import dev.psokit.core.problem.Variable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;

/** How a node's value stands to the one that decimal arithmetic gives, from the closest down. */
enum Exactness {
  /** It is that value, as are whole numbers, halves and quarters. */
  EXACT,
  /**
   * It is the nearest double, as for the 0.1 that a user types, so equal values have equal bits.
   */
  NEAREST,
  /** It has been rounded more than once, as 0.1 + 0.2 has. */
  ROUNDED,
  /** It depends on a real variable, which stands for no decimal. */
  REAL,
  /** It depends on an output of the program. */
  OUTPUT;

  /** A multiple of the inverse of this power of two is short enough to be what the user typed. */
  private static final double FINEST = 1024;

  static Exactness ofNumbers(double... values) {
    return Arrays.stream(values).allMatch(v -> v * FINEST == Math.rint(v * FINEST))
        ? EXACT
        : NEAREST;
  }

  static Exactness ofVariables(List<Variable> elements) {
    Variable first = elements.get(0);
    if (!first.isDiscrete()) {
      return REAL;
    }
    // The elements of a list share their listed values, or else their step.
    return ofNumbers(
        first.values().isEmpty()
            ? elements.stream().flatMapToDouble(v -> DoubleStream.of(v.step(), v.lower())).toArray()
            : first.values().stream().mapToDouble(Double::doubleValue).toArray());
  }

  /**
   * That of an operation's result. It decides what is stored as corrected, so it must not change.
   */
  static Exactness of(Operation operation, List<Node> operands) {
    Exactness worst =
        operands.stream().map(node -> node.exactness).max(Comparator.naturalOrder()).orElseThrow();
    if (worst.compareTo(REAL) >= 0) {
      return worst;
    }
    return switch (operation) {
      case SIGN, FLOOR, CEIL, ROUND, LESS, AT_MOST, EQUAL, AND, OR, TIE -> EXACT;
      case ABS, NEGATE, MIN, MAX, LESSER, SPREAD, IF, INDEX, LEAST, GREATEST -> worst;
      case ADD, SUBTRACT, MULTIPLY, MOD, SUM, CUMSUM, DIFF, PRODUCT ->
          worst == EXACT ? EXACT : ROUNDED;
      case INTERP -> ROUNDED;
      case POW -> worst != EXACT ? ROUNDED : isCount(operands.get(1)) ? EXACT : NEAREST;
      default -> worst == EXACT ? NEAREST : ROUNDED;
    };
  }

  private static boolean isCount(Node exponent) {
    return exponent.range.whole() && exponent.range.least() >= 0;
  }
}
