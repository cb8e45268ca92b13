package dev.psokit.files.internal.formula;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Lets a comparison of discrete variables and constants treat decimals as the user does, so that
 * 0.1 + 0.2 equals 0.3. Beside each side runs a bound on its rounding error (running error
 * analysis, Higham 2002, section 3.3), and sides that differ by no more than that are equal.
 */
final class Decimals {
  /** Twice the relative error of one rounding, so that adding a bound always changes a value. */
  private static final double UNIT = 0x1p-52;

  /** The bounds for a list of this length are not kept for later comparisons, as they are large. */
  private static final int LONG_LIST = 10_000;

  private final Graph graph;
  private final Map<Node, Node> errors = new HashMap<>();

  Decimals(Graph graph) {
    this.graph = graph;
  }

  /** The left side, which takes the value of the right one where only rounding parts them. */
  Node aligned(Node left, Node right) {
    Exactness worst = Collections.max(List.of(left.exactness, right.exactness));
    if (worst != Exactness.ROUNDED) {
      return left;
    }
    return graph.uncounted(() -> tied(left, right));
  }

  /**
   * The operand of floor, ceil or round, moved onto the number at which that function jumps where
   * only rounding parts them. So floor(0.3 / 0.1) is 3.
   */
  Node alignedFor(Operation function, Node operand) {
    if (operand.exactness != Exactness.ROUNDED) {
      return operand;
    }
    Node jump =
        graph.uncounted(
            () ->
                function == Operation.ROUND
                    ? graph.apply(
                        Operation.ADD, graph.apply(Operation.FLOOR, operand), graph.number(0.5))
                    : graph.apply(Operation.ROUND, operand));
    return graph.withRangeOf(operand, aligned(operand, jump));
  }

  private Node tied(Node left, Node right) {
    Node gap = graph.apply(Operation.SUBTRACT, left, right);
    Node tie = graph.apply(Operation.TIE, gap, sum(error(left), error(right)));
    if (gap.size() >= LONG_LIST) {
      errors.clear();
    }
    return graph.apply(Operation.IF, tie, right, left);
  }

  /** Works from the earliest node on, as a long formula is too deep for recursion. */
  private Node error(Node root) {
    Set<Node> needed = new HashSet<>();
    Deque<Node> open = new ArrayDeque<>(List.of(root));
    while (!open.isEmpty()) {
      Node node = open.pop();
      if (!errors.containsKey(node) && needed.add(node) && node.exactness == Exactness.ROUNDED) {
        open.addAll(node.unfolded().operands);
      }
    }
    needed.stream()
        .sorted(Comparator.comparingInt(node -> node.order))
        .forEach(node -> errors.put(node, bound(node)));
    return known(root);
  }

  private Node known(Node node) {
    return Objects.requireNonNull(errors.get(node));
  }

  /** The bound of a node whose operands have theirs. It has the node's shape. */
  private Node bound(Node node) {
    Node own = scaled(node.exactness == Exactness.EXACT ? 0 : UNIT, node);
    List<Node> in = node.unfolded().operands;
    if (node.exactness != Exactness.ROUNDED || in.isEmpty()) {
      return own;
    }
    Node first = known(in.get(0));
    Node last = known(in.get(in.size() - 1));
    Operation operation = node.unfolded().operation;
    return switch (operation) {
      case ABS, NEGATE -> first;
      case SPREAD -> sum(first, graph.list(new double[node.size()]));
      case ADD, SUBTRACT, MIN, MAX, LESSER -> sum(own, sum(first, last));
      case IF -> graph.apply(Operation.IF, in.get(0), known(in.get(1)), last);
      case INDEX -> graph.index(first, in.get(1));
      case LEAST, GREATEST -> graph.reduce(Operation.GREATEST, first);
      case SUM -> graph.reduce(Operation.SUM, sum(first, scaled(UNIT, graph.cumulate(in.get(0)))));
      case CUMSUM -> graph.cumulate(sum(first, own));
      case DIFF -> sum(own, scaled(2, graph.reduce(Operation.GREATEST, first)));
      case INTERP -> ofInterpolation(in, last, node);
      case PRODUCT -> ofProduct(in.get(0), first, own);
      case MOD ->
          sum(
              own,
              sum(
                  first,
                  graph.apply(
                      Operation.MULTIPLY,
                      last,
                      scaled(1, graph.apply(Operation.DIVIDE, in.get(0), in.get(1))))));
      default -> sum(own, shifts(operation, in, node));
    };
  }

  /** How far a function's value moves when each operand in turn moves by its error. */
  private Node shifts(Operation operation, List<Node> operands, Node value) {
    Node total = scaled(UNIT, value);
    for (int i = 0; i < operands.size(); i++) {
      if (operands.get(i).exactness != Exactness.EXACT) {
        Node[] moved = operands.toArray(Node[]::new);
        moved[i] = sum(moved[i], known(moved[i]));
        total =
            sum(
                total,
                scaled(1, graph.apply(Operation.SUBTRACT, graph.apply(operation, moved), value)));
      }
    }
    return total;
  }

  private Node ofInterpolation(List<Node> in, Node errorsOfValues, Node value) {
    Node x = in.get(0);
    // The knots' own errors act like one of x.
    Node shift = sum(known(x), graph.reduce(Operation.GREATEST, known(in.get(1))));
    Node moved = graph.interpolate(sum(x, shift), in.get(1), in.get(2));
    Node ofValues =
        graph.reduce(Operation.GREATEST, sum(errorsOfValues, scaled(4 * UNIT, in.get(2))));
    return sum(scaled(1, graph.apply(Operation.SUBTRACT, moved, value)), ofValues);
  }

  private Node ofProduct(Node factors, Node theirErrors, Node own) {
    Node sizes = scaled(1, factors);
    Node growth =
        graph.apply(
            Operation.SUBTRACT,
            graph.reduce(Operation.PRODUCT, sum(sizes, theirErrors)),
            graph.reduce(Operation.PRODUCT, sizes));
    return sum(growth, scaled(factors.size(), own));
  }

  private Node sum(Node a, Node b) {
    return graph.apply(Operation.ADD, a, b);
  }

  /** The absolute value, times a factor. */
  private Node scaled(double factor, Node node) {
    return graph.apply(Operation.MULTIPLY, graph.number(factor), graph.apply(Operation.ABS, node));
  }
}
