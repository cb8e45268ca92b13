package dev.psokit.files.internal.formula;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.Limits;
import dev.psokit.files.internal.formula.FirstFormulas.Range;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes nodes. What depends on no variable is computed here, once. */
final class Graph {
  static final long MOST_STORED = 30_000_000;
  private static final int LARGEST_MULTIPLIED_POWER = 8;

  /** The rows of the lists that follow a data column. It is empty unless rows were left out. */
  private final Map<Node, Rows> rows = new HashMap<>();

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

  /** Notes the rows of a table that a list stands for, if it does, and gives the list. */
  Node inRows(Node list, @Nullable Rows own) {
    if (own != null) {
      rows.put(list, own);
    }
    return list;
  }

  /** A zero for each of a list's rows. */
  Node zerosLike(Node list) {
    return inRows(list(new double[list.size()]), rows.get(list));
  }

  /** Whether a row was left out of this list, so that later ones have moved up. */
  boolean hasGap(Node list) {
    Rows own = rows.get(list);
    return own != null && own.hasGap();
  }

  /** An output or a column with a value for every row of a table loses the rows that are lost. */
  private Node thinned(Node operand, Rows wanted) {
    Rows own = rows.get(operand);
    boolean whole = own == null ? operand.usesOutputs() : own.isComplete();
    if (whole && operand.shape == wanted.all() && !wanted.isComplete()) {
      return index(operand, list(wanted.places()));
    }
    if (own != null && !own.linesUpWith(wanted) && !(own.isComplete() && wanted.isComplete())) {
      throw new InvalidInputException(
          "columns that have lost different rows meet here, so their rows do not line up; put them in one file, under one name");
    }
    return operand;
  }

  /** Applies an operation element by element. A number goes with every element of a list. */
  Node apply(Operation operation, Node... given) {
    Node[] operands = given.clone();
    Rows fewest =
        Arrays.stream(given)
            .map(rows::get)
            .filter(Objects::nonNull)
            .min(Comparator.comparingInt(own -> own.kept().length))
            .orElse(null);
    if (fewest != null) {
      Arrays.setAll(operands, i -> thinned(given[i], fewest));
    }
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
    return inRows(make(operation, shape, operands), fewest);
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
        : inRows(
            new Node(count++, node.operation, node.operands, node.shape, model.range),
            rows.get(node));
  }

  /** The running sums of a list. */
  Node cumulate(Node list) {
    return inRows(make(Operation.CUMSUM, list.shape, list), rows.get(list));
  }

  /** Each element of a list less the one before it. */
  Node differences(Node list) {
    return make(Operation.DIFF, list.shape - 1, list);
  }

  Node interpolate(Node x, Node xs, Node ys) {
    return inRows(make(Operation.INTERP, x.shape, x, xs, ys), rows.get(x));
  }

  /** The elements of a list at places that count from 1. */
  Node index(Node list, Node places) {
    return inRows(make(Operation.INDEX, places.shape, list, places), rows.get(places));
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
