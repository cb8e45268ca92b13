package dev.psokit.files.internal.formula;

import java.util.Arrays;

/**
 * Computes one operation on whole arrays; a number is an array of one. The cheap operations have a
 * loop each, so that the compiler uses vector instructions and makes no call for each element.
 */
final class Kernels {
  private Kernels() {}

  /** Whether an operand may be a number where the result is a list. Others need it spread. */
  static boolean takesNumbers(Operation operation) {
    return switch (operation) {
      case ADD, SUBTRACT, MULTIPLY, DIVIDE, INDEX -> true;
      default -> false;
    };
  }

  /**
   * Unused operands are ignored. Except for an index or an interpolation, {@code out} may be one of
   * the operands.
   */
  static void run(Operation operation, double[] out, double[] a, double[] b, double[] c) {
    if (operation.arity == 0) {
      special(operation, out, a, b, c);
    } else if (out.length == 1) {
      out[0] = operation.apply(a[0], b[0]);
    } else if (!takesNumbers(operation)) {
      function(operation, out, a, b);
    } else if (a.length == 1) {
      numberFirst(operation, out, a[0], b);
    } else if (b.length == 1) {
      numberSecond(operation, out, a, b[0]);
    } else {
      arithmetic(operation, out, a, b);
    }
  }

  private static void special(
      Operation operation, double[] out, double[] a, double[] b, double[] c) {
    switch (operation) {
      case SPREAD -> Arrays.fill(out, a[0]);
      case IF -> choose(out, a, b, c);
      case INDEX -> index(out, a, b);
      case SUM -> out[0] = sum(a);
      case CUMSUM -> cumulate(out, a);
      case DIFF -> differences(out, a);
      case INTERP -> interpolate(out, a, b, c);
      case PRODUCT -> out[0] = fold(Operation.MULTIPLY, a);
      case LEAST -> out[0] = fold(Operation.MIN, a);
      case GREATEST -> out[0] = fold(Operation.MAX, a);
      default -> throw new IllegalArgumentException(operation + " has no operands");
    }
  }

  private static void arithmetic(Operation operation, double[] out, double[] a, double[] b) {
    switch (operation) {
      case ADD -> {
        for (int i = 0; i < out.length; i++) {
          out[i] = a[i] + b[i];
        }
      }
      case SUBTRACT -> {
        for (int i = 0; i < out.length; i++) {
          out[i] = a[i] - b[i];
        }
      }
      case MULTIPLY -> {
        for (int i = 0; i < out.length; i++) {
          out[i] = a[i] * b[i];
        }
      }
      default -> {
        for (int i = 0; i < out.length; i++) {
          out[i] = a[i] / b[i];
        }
      }
    }
  }

  private static void numberFirst(Operation operation, double[] out, double a, double[] b) {
    switch (operation) {
      case SUBTRACT -> {
        for (int i = 0; i < out.length; i++) {
          out[i] = a - b[i];
        }
      }
      case DIVIDE -> {
        for (int i = 0; i < out.length; i++) {
          out[i] = a / b[i];
        }
      }
      default -> numberSecond(operation, out, b, a);
    }
  }

  private static void numberSecond(Operation operation, double[] out, double[] a, double b) {
    switch (operation) {
      case ADD -> {
        for (int i = 0; i < out.length; i++) {
          out[i] = a[i] + b;
        }
      }
      case MULTIPLY -> {
        for (int i = 0; i < out.length; i++) {
          out[i] = a[i] * b;
        }
      }
      case SUBTRACT -> {
        for (int i = 0; i < out.length; i++) {
          out[i] = a[i] - b;
        }
      }
      default -> {
        for (int i = 0; i < out.length; i++) {
          out[i] = a[i] / b;
        }
      }
    }
  }

  private static void function(Operation operation, double[] out, double[] a, double[] b) {
    switch (operation) {
      case NEGATE -> {
        for (int i = 0; i < out.length; i++) {
          out[i] = -a[i];
        }
      }
      case ABS -> {
        for (int i = 0; i < out.length; i++) {
          out[i] = Math.abs(a[i]);
        }
      }
      case SQRT -> {
        for (int i = 0; i < out.length; i++) {
          out[i] = Math.sqrt(a[i]);
        }
      }
      case MIN -> {
        for (int i = 0; i < out.length; i++) {
          out[i] = Math.min(a[i], b[i]);
        }
      }
      case MAX -> {
        for (int i = 0; i < out.length; i++) {
          out[i] = Math.max(a[i], b[i]);
        }
      }
      case FLOOR -> {
        for (int i = 0; i < out.length; i++) {
          out[i] = Math.floor(a[i]);
        }
      }
      default -> condition(operation, out, a, b);
    }
  }

  /** Also serves the costly functions, for which a call makes no difference. */
  private static void condition(Operation operation, double[] out, double[] a, double[] b) {
    switch (operation) {
      case AND -> {
        for (int i = 0; i < out.length; i++) {
          out[i] = Operation.and(a[i], b[i]);
        }
      }
      case OR -> {
        for (int i = 0; i < out.length; i++) {
          out[i] = Operation.or(a[i], b[i]);
        }
      }
      case EQUAL -> {
        for (int i = 0; i < out.length; i++) {
          out[i] = Operation.equal(a[i], b[i]);
        }
      }
      case LESS -> {
        for (int i = 0; i < out.length; i++) {
          out[i] = Operation.less(a[i], b[i]);
        }
      }
      case AT_MOST -> {
        for (int i = 0; i < out.length; i++) {
          out[i] = Operation.atMost(a[i], b[i]);
        }
      }
      default -> {
        for (int i = 0; i < out.length; i++) {
          out[i] = operation.apply(a[i], b[i]);
        }
      }
    }
  }

  private static void choose(double[] out, double[] condition, double[] a, double[] b) {
    for (int i = 0; i < out.length; i++) {
      out[i] = condition[i] > 0 ? a[i] : condition[i] <= 0 ? b[i] : Double.NaN;
    }
  }

  private static void index(double[] out, double[] list, double[] places) {
    for (int i = 0; i < out.length; i++) {
      out[i] = isPlace(places[i], list.length) ? list[(int) places[i] - 1] : Double.NaN;
    }
  }

  static boolean isPlace(double place, int length) {
    return place >= 1 && place <= length && place == Math.rint(place);
  }

  /** From left to right, so that it has the bits of the sum written out. */
  private static double sum(double[] a) {
    double sum = a[0];
    for (int i = 1; i < a.length; i++) {
      sum += a[i];
    }
    return sum;
  }

  private static void cumulate(double[] out, double[] a) {
    out[0] = a[0];
    for (int i = 1; i < a.length; i++) {
      out[i] = out[i - 1] + a[i];
    }
  }

  private static void differences(double[] out, double[] a) {
    for (int i = 0; i < out.length; i++) {
      out[i] = a[i + 1] - a[i];
    }
  }

  /** Linear between the knots, and level beyond them. Knots that fall give NaN. */
  private static void interpolate(double[] out, double[] x, double[] xs, double[] ys) {
    boolean valid = neverFalls(xs);
    for (int i = 0; i < out.length; i++) {
      int below = lastAtMost(xs, x[i]);
      if (!valid || Double.isNaN(x[i])) {
        out[i] = Double.NaN;
      } else if (x[i] <= xs[below] || below == xs.length - 1) {
        out[i] = ys[below];
      } else {
        double share = (x[i] - xs[below]) / (xs[below + 1] - xs[below]);
        out[i] = ys[below] + share * (ys[below + 1] - ys[below]);
      }
    }
  }

  /**
   * The place of the last knot up to x, or 0. Of equal knots, Arrays.binarySearch finds any one.
   */
  private static int lastAtMost(double[] xs, double x) {
    int low = 0;
    int high = xs.length - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (xs[middle] <= x) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  static boolean neverFalls(double[] values) {
    for (int i = 1; i < values.length; i++) {
      if (!(values[i] >= values[i - 1])) {
        return false;
      }
    }
    return true;
  }

  private static double fold(Operation operation, double[] a) {
    double result = a[0];
    for (int i = 1; i < a.length; i++) {
      result =
          switch (operation) {
            case MIN -> a[i] > result ? result : Math.min(result, a[i]);
            case MAX -> a[i] < result ? result : Math.max(result, a[i]);
            default -> result * a[i];
          };
    }
    return result;
  }
}
