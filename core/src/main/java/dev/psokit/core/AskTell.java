package dev.psokit.core;

import dev.psokit.core.internal.gate.Evaluation;
import dev.psokit.core.internal.gate.HandOver;
import java.util.List;

/**
 * A run whose loop belongs to the caller. Use it from one thread.
 *
 * <pre>{@code
 * try (AskTell run = optimizer.askTell()) {
 *   while (!run.isDone()) {
 *     run.tell(run.ask().stream().mapToDouble(model::measure).toArray());
 *   }
 *   return run.outcome();
 * }
 * }</pre>
 *
 * <p>The algorithm waits on a thread of its own, which {@link #close()} ends. It asks for as many
 * points at a time as it can: more with {@code update=generational}.
 */
public final class AskTell implements AutoCloseable {
  private final Optimizer optimizer;
  private final int constraintCount;
  private final HandOver handOver = new HandOver();

  AskTell(Optimizer optimizer, int constraintCount) {
    this.optimizer = optimizer;
    this.constraintCount = constraintCount;
    handOver.start(optimizer.name(), () -> optimizer.run(handOver));
  }

  /** Whether the run has ended. */
  public boolean isDone() {
    return handOver.pending().isEmpty();
  }

  /** Copies of the points to evaluate: the same until they are told, and none at the end. */
  public List<double[]> ask() {
    return handOver.pending().stream().map(evaluation -> evaluation.point().clone()).toList();
  }

  /** Gives the asked points' values, in their order and the problem's own sign. NaN ranks last. */
  public void tell(double... values) {
    tell(values, new double[values.length][0]);
  }

  /** Gives each asked point's value and constraint values, which are satisfied when at most 0. */
  public void tell(double[] values, double[][] constraints) {
    List<Evaluation> asked = handOver.pending();
    if (asked.isEmpty()) {
      throw new IllegalStateException("the run has ended; there is nothing to tell");
    }
    if (values.length != asked.size() || constraints.length != asked.size()) {
      throw new InvalidInputException(
          asked.size()
              + " points were asked for, but "
              + values.length
              + " values and "
              + constraints.length
              + " rows of constraints were told");
    }
    for (double[] row : constraints) {
      if (row.length != constraintCount) {
        throw new InvalidInputException(
            "the problem has "
                + constraintCount
                + " constraints, but "
                + row.length
                + " were told");
      }
    }
    for (int i = 0; i < values.length; i++) {
      asked.get(i).succeed(values[i], constraints[i].clone());
    }
    handOver.answer();
  }

  /** The outcome, once the run is done or closed. */
  public Outcome outcome() {
    if (!isDone()) {
      throw new IllegalStateException("the run is not done; close() it to take the best so far");
    }
    return optimizer.outcome();
  }

  /** Cancels the run if it is still going, and waits for its thread to end. */
  @Override
  public void close() {
    if (!isDone()) {
      optimizer.cancel();
      handOver.awaitEnd();
    }
  }
}
