package dev.psokit.files.internal.formula;

import dev.psokit.core.internal.Limits;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The steps that compute some nodes, each once. A node's array is used again after its last reader,
 * so a long formula over many rows needs few of them. Immutable.
 */
public final class Tape {
  private static final long MOST_OPERATIONS = 200_000_000;

  private final List<Step> steps = new ArrayList<>();

  /** For each array, the first node that has it. */
  private final List<Node> owners = new ArrayList<>();

  private final Map<Node, Integer> results = new HashMap<>();

  /** The numbers of arrays; but an input's {@code a} is its place in the point. */
  private record Step(Operation operation, int out, int a, int b, int c) {}

  /** Refuses formulas that would take too much time or memory. */
  public Tape(List<Node> wanted) {
    Map<Node, Integer> readers = readers(wanted);
    List<Node> nodes = new ArrayList<>(readers.keySet());
    nodes.sort(Comparator.comparingInt(node -> node.order));
    Limits.check(
        "the number of operations in the formulas, counting each element of a list,",
        nodes.stream().filter(node -> !node.isConstant()).mapToLong(Node::size).sum(),
        0,
        MOST_OPERATIONS);
    Map<Node, Integer> arrays = new HashMap<>();
    Map<Integer, Deque<Integer>> spare = new HashMap<>();
    for (Node node : nodes) {
      int[] in = node.operands.stream().mapToInt(arrays::get).toArray();
      boolean fresh =
          node.isConstant()
              || node.operation == Operation.INDEX
              || node.operation == Operation.INTERP;
      for (Node operand : node.operands) {
        if (readers.merge(operand, -1, Integer::sum) == 0 && !operand.isConstant()) {
          spare
              .computeIfAbsent(operand.size(), s -> new ArrayDeque<>())
              .push(Objects.requireNonNull(arrays.get(operand)));
        }
      }
      Deque<Integer> free = spare.get(node.size());
      int out = fresh || free == null || free.isEmpty() ? add(node) : free.pop();
      arrays.put(node, out);
      if (node.operation == Operation.INPUT) {
        steps.add(new Step(node.operation, out, (int) node.numbers[0], 0, 0));
      } else if (!node.isConstant()) {
        steps.add(
            new Step(
                node.operation, out, in[0], in[Math.min(1, in.length - 1)], in[in.length - 1]));
      }
    }
    wanted.forEach(node -> results.put(node, arrays.get(node)));
    Limits.check(
        "the count of numbers that the formulas hold at once",
        owners.stream().filter(node -> !node.isConstant()).mapToLong(Node::size).sum(),
        0,
        Graph.MOST_STORED);
  }

  /** Every node that is needed, and how often. One that is wanted has a reader that never ends. */
  private static Map<Node, Integer> readers(List<Node> wanted) {
    Map<Node, Integer> readers = new HashMap<>();
    Deque<Node> open = new ArrayDeque<>(wanted);
    while (!open.isEmpty()) {
      Node node = open.pop();
      if (readers.merge(node, 1, Integer::sum) == 1) {
        open.addAll(node.operands);
      }
    }
    return readers;
  }

  private int add(Node owner) {
    owners.add(owner);
    return owners.size() - 1;
  }

  /** One node's values at one point. */
  public static double[] values(Node node, double[] point) {
    Machine machine = new Tape(List.of(node)).newMachine();
    machine.run(point);
    return machine.result(node).clone();
  }

  public Machine newMachine() {
    return new Machine();
  }

  /** Runs the tape for one thread, and allocates nothing as it does. */
  public final class Machine {
    private final Step[] program = steps.toArray(Step[]::new);
    private final double[][] arrays =
        owners.stream()
            .map(node -> node.isConstant() ? node.numbers : new double[node.size()])
            .toArray(double[][]::new);

    private Machine() {}

    public void run(double[] point) {
      for (Step step : program) {
        double[] out = arrays[step.out];
        if (step.operation != Operation.INPUT) {
          Kernels.run(step.operation, out, arrays[step.a], arrays[step.b], arrays[step.c]);
        } else if (out.length == 1) {
          out[0] = point[step.a];
        } else {
          System.arraycopy(point, step.a, out, 0, out.length);
        }
      }
    }

    /** The array in which every run leaves a wanted node's values. It must not be changed. */
    public double[] result(Node wanted) {
      return arrays[Objects.requireNonNull(results.get(wanted))];
    }
  }
}
