package dev.psokit.files.internal.formula;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.Limits;
import dev.psokit.files.internal.formula.FirstFormulas.Range;
import java.util.ArrayList;
import java.util.List;

/** Makes nodes. What depends on no variable is computed here, once. */
final class Graph {
  static final long MOST_STORED = 30_000_000;
  private static final int LARGEST_MULTIPLIED_POWER = 8;

  private int count;
  private long stored;

  Node number(double value) {
    return new Node(
        count++,
        Operation.CONSTANT,
        Node.NUMBER,
        Range.of(value),
        Exactness.ofNumbers(value),
        value);
  }

  Node list(double[] values) {
    return new Node(
        count++, Operation.CONSTANT, values.length, Range.ANY, Exactness.ofNumbers(values), values);
  }

  Node input(int place, int shape, Range range, Exactness exactness) {
    return new Node(count++, Operation.INPUT, shape, range, exactness, place);
  }

  /** Applies an operation element by element. A number goes with every element of a list. */
  Node apply(Operation operation, Node... operands) {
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

  /** The running sums of a list. */
  Node cumulate(Node list) {
    return make(Operation.CUMSUM, list.shape, list);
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
