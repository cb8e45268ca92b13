package dev.psokit.files.internal.formula;

import dev.psokit.files.internal.formula.FirstFormulas.Range;
import java.util.List;

/** A number, or a list of numbers, and how it follows from earlier nodes. Immutable. */
public final class Node {
  /** The shape of a number. That of a list is its length. */
  static final int NUMBER = 0;

  final int order;
  final Operation operation;
  final List<Node> operands;
  final int shape;
  final Range range;

  /** A constant's values; or, for an input, its place in the point. */
  final double[] numbers;

  Node(
      int order,
      Operation operation,
      List<Node> operands,
      int shape,
      Range range,
      double... numbers) {
    this.order = order;
    this.operation = operation;
    this.operands = operands;
    this.shape = shape;
    this.range = range;
    this.numbers = numbers;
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
