package dev.psokit.files.internal.formula;

import dev.psokit.files.internal.formula.FirstFormulas.Range;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A number, or a list of numbers, and how it follows from earlier nodes. Immutable. */
public final class Node {
  /** The shape of a number. That of a list is its length. */
  static final int NUMBER = 0;

  final int order;
  final Operation operation;
  final List<Node> operands;
  final int shape;
  final Range range;
  final Exactness exactness;

  /** A constant's values; or, for an input, its place in the point. */
  final double[] numbers;

  /** Whether its length is that of an output whose size the file does not state. */
  final boolean open;

  private final boolean corrected;
  private final @Nullable Node unfolded;

  /** A constant or an input. */
  Node(
      int order,
      Operation operation,
      int shape,
      Range range,
      Exactness exactness,
      boolean open,
      double... numbers) {
    this.order = order;
    this.operation = operation;
    this.operands = List.of();
    this.shape = shape;
    this.range = range;
    this.exactness = exactness;
    this.numbers = numbers;
    this.open = open;
    this.corrected = false;
    this.unfolded = null;
  }

  /** An operation on earlier nodes. */
  Node(int order, Operation operation, List<Node> operands, int shape, Range range) {
    this.order = order;
    this.operation = operation;
    this.operands = List.copyOf(operands);
    this.shape = shape;
    this.range = range;
    this.exactness = Exactness.of(operation, operands);
    this.numbers = new double[0];
    this.open = isOpen(operation, operands);
    this.corrected = operation == Operation.TIE || operands.stream().anyMatch(Node::isCorrected);
    this.unfolded = null;
  }

  /** The constant that an operation on constants comes to. */
  Node(Node source, double[] values) {
    this.order = source.order;
    this.operation = Operation.CONSTANT;
    this.operands = List.of();
    this.shape = source.shape;
    this.range = source.isList() ? Range.ANY : Range.of(values[0]);
    this.exactness =
        source.exactness == Exactness.NEAREST ? Exactness.ofNumbers(values) : source.exactness;
    this.numbers = values;
    this.open = false;
    this.corrected =
        source.operation == Operation.TIE
            ? source.operands.get(0).corrected || Arrays.stream(values).anyMatch(tie -> tie != 0)
            : source.corrected;
    this.unfolded = exactness == Exactness.ROUNDED ? source : null;
  }

  private static boolean isOpen(Operation operation, List<Node> operands) {
    return switch (operation) {
      case SUM, PRODUCT, LEAST, GREATEST, SPREAD -> false;
      case INDEX -> operands.get(1).open;
      case INTERP -> operands.get(0).open;
      default ->
          operands.stream().anyMatch(node -> node.open)
              && operands.stream()
                  .allMatch(
                      node -> node.open || !node.isList() || node.operation == Operation.SPREAD);
    };
  }

  /** Whether it can be computed only after the program has run. */
  public boolean usesOutputs() {
    return exactness == Exactness.OUTPUT;
  }

  /** The operation that it came from, if it is a constant whose rounding follows from that. */
  Node unfolded() {
    return unfolded == null ? this : unfolded;
  }

  /** Whether {@link Decimals} may give it other values than release 0.2.0 did. */
  public boolean isCorrected() {
    return corrected;
  }

  public boolean isList() {
    return shape != NUMBER;
  }

  /** How many numbers it holds. */
  public int size() {
    return Math.max(1, shape);
  }

  /** Whether it is the same at every point. */
  public boolean isConstant() {
    return operation == Operation.CONSTANT;
  }
}
