package dev.psokit.files.internal.formula;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.Limits;
import dev.psokit.files.internal.formula.FirstFormulas.Range;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Makes nodes. What depends on no variable is computed here, once. */
final class Graph {
  static final long MOST_STORED = 30_000_000;
  private static final int LARGEST_MULTIPLIED_POWER = 8;

  private final Map<List<Integer>, double[]> keptRows = new HashMap<>();
  private int count;
  private long stored;

  Node number(double value) {
    return new Node(
        count++,
        Operation.CONSTANT,
        Node.NUMBER,
        Range.of(value),
        Exactness.ofNumbers(value),
        false,
        value);
  }

  Node list(double[] values) {
    return new Node(
        count++,
        Operation.CONSTANT,
        values.length,
        Range.ANY,
        Exactness.ofNumbers(values),
        false,
        values);
  }

  Node input(int place, int shape, Range range, Exactness exactness) {
    return new Node(count++, Operation.INPUT, shape, range, exactness, false, place);
  }

  Node output(int place, int shape, boolean open) {
    return new Node(count++, Operation.INPUT, shape, Range.ANY, Exactness.OUTPUT, open, place);
  }

  /** Notes the places, from 1, of the rows that were kept of a table that had so many. */
  void keptRows(int all, double[] places) {
    // Where two tables lost as many rows, but not the same, a list's length cannot tell them apart.
    keptRows.merge(
        List.of(all, places.length), places, (a, b) -> Arrays.equals(a, b) ? a : new double[0]);
  }

  /** An output with a value for every row of a table loses those that the table has lost. */
  private Node thinned(Node operand, Node[] all) {
    for (Node other : all) {
      double[] kept = keptRows.get(List.of(operand.shape, other.shape));
      if (kept != null && kept.length > 0) {
        return index(operand, list(kept));
      }
    }
    return operand;
  }

  /** Applies an operation element by element. A number goes with every element of a list. */
  Node apply(Operation operation, Node... given) {
    Node[] operands = given.clone();
    Arrays.setAll(operands, i -> given[i].usesOutputs() ? thinned(given[i], given) : given[i]);
    int shape = Node.NUMBER;
    for (Node operand : operands) {
      if (shape != Node.NUMBER && operand.isList() && operand.shape != shape) {
        throw new InvalidInputException(
            "a list of "
                + shape
                + " meets a list of "
                + operand.shape
                + "; give them one length, or reduce one with sum(...)");
      }
      shape = Math.max(shape, operand.shape);
    }
    return make(operation, shape, operands);
  }

  /** A list's small whole powers are multiplied out, which is many times faster. */
  Node power(Node base, Node exponent) {
    double n = exponent.isConstant() && !exponent.isList() ? exponent.numbers[0] : Double.NaN;
    boolean small = n == Math.rint(n) && n != 0 && Math.abs(n) <= LARGEST_MULTIPLIED_POWER;
    if (n != 2 && !(small && base.isList() && !base.isConstant())) {
      return apply(Operation.POW, base, exponent);
    }
    Node factor = n > 0 ? base : apply(Operation.DIVIDE, number(1), base);
    return multipliedOut(factor, (int) Math.abs(n));
  }

  private Node multipliedOut(Node base, int exponent) {
    if (exponent == 1) {
      return base;
    }
    Node half = multipliedOut(base, exponent / 2);
    Node even = apply(Operation.MULTIPLY, half, half);
    return exponent % 2 == 0 ? even : apply(Operation.MULTIPLY, even, base);
  }

  Node reduce(Operation operation, Node list) {
    return make(operation, Node.NUMBER, list);
  }

  /** Makes a node whose constants do not count against the limit, as they serve it alone. */
  Node uncounted(Supplier<Node> making) {
    long before = stored;
    stored = 0;
    Node made = making.get();
    stored = before;
    return made;
  }

  /**
   * The node, known to have another's range. Stored definitions depend on ranges, which must not
   * widen.
   */
  Node withRangeOf(Node model, Node node) {
    return node.isConstant()
        ? node
        : new Node(count++, node.operation, node.operands, node.shape, model.range);
  }

  /** The running sums of a list. */
  Node cumulate(Node list) {
    return make(Operation.CUMSUM, list.shape, list);
  }

  /** Each element of a list less the one before it. */
  Node differences(Node list) {
    return make(Operation.DIFF, list.shape - 1, list);
  }

  Node interpolate(Node x, Node xs, Node ys) {
    return make(Operation.INTERP, x.shape, x, xs, ys);
  }

  /** The elements of a list at places that count from 1. */
  Node index(Node list, Node places) {
    return make(Operation.INDEX, places.shape, list, places);
  }

  private Node make(Operation operation, int shape, Node... given) {
    boolean constant = true;
    List<Node> operands = new ArrayList<>();
    for (Node operand : given) {
      constant &= operand.isConstant();
      boolean spread = shape > 1 && !operand.isList() && !Kernels.takesNumbers(operation);
      operands.add(
          spread
              ? new Node(count++, Operation.SPREAD, List.of(operand), shape, Range.ANY)
              : operand);
    }
    Range range = Range.of(operation, given[0].range, given[given.length - 1].range);
    Node node = new Node(count++, operation, operands, shape, range);
    return constant ? computed(node) : node;
  }

  private Node computed(Node node) {
    List<Node> operands = node.operands;
    stored += node.shape;
    Limits.check("the count of numbers that formulas derive from data", stored, 0, MOST_STORED);
    double[][] in = new double[3][];
    for (int i = 0; i < in.length; i++) {
      Node operand = operands.get(Math.min(i, operands.size() - 1));
      in[i] = operand.isConstant() ? operand.numbers : values(operand);
    }
    double[] out = new double[node.size()];
    Kernels.run(node.operation, out, in[0], in[1], in[2]);
    return new Node(node, out);
  }

  private static double[] values(Node spread) {
    double[] number = spread.operands.get(0).numbers;
    double[] out = new double[spread.shape];
    Kernels.run(Operation.SPREAD, out, number, number, number);
    return out;
  }
}
