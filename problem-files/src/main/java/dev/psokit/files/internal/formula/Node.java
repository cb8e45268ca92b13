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

  private final boolean corrected;
  private final @Nullable Node unfolded;

  /** A constant or an input. */
  Node(
      int order,
      Operation operation,
      int shape,
      Range range,
      Exactness exactness,
      double... numbers) {
    this.order = order;
    this.operation = operation;
    this.operands = List.of();
    this.shape = shape;
    this.range = range;
    this.exactness = exactness;
    this.numbers = numbers;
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
    this.corrected =
        source.operation == Operation.TIE
            ? source.operands.get(0).corrected || Arrays.stream(values).anyMatch(tie -> tie != 0)
            : source.corrected;
    this.unfolded = exactness == Exactness.ROUNDED ? source : null;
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
