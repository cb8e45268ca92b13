package dev.psokit.core;

import dev.psokit.core.internal.Vectors;
import dev.psokit.core.internal.evaluation.Evaluation;
import dev.psokit.core.internal.jmetal.Results;
import dev.psokit.core.internal.workers.HandOver;
import dev.psokit.core.problem.ArrayProblem;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.uma.jmetal.solution.Solution;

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
  private final ArrayProblem problem;
  private final HandOver handOver = new HandOver();

  AskTell(Optimizer optimizer, ArrayProblem problem) {
    this.optimizer = optimizer;
    this.problem = problem;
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

  /**
   * Gives each asked point's value and constraint values, which are satisfied when at most 0. For
   * an equality, give h with its sign.
   */
  public void tell(double[] values, double[][] constraints) {
    tell(asked(), values, constraints, new double[values.length][0]);
  }

  /** For a fit, gives each asked point's residuals. A row with a NaN ranks last. */
  public void tellResiduals(double[]... residuals) {
    tellResiduals(residuals, new double[residuals.length][0]);
  }

  /** The same, with constraint values as {@link #tell(double[], double[][])} takes them. */
  public void tellResiduals(double[][] residuals, double[][] constraints) {
    tell(asked(), sumsOfSquares(residuals), constraints, residuals);
  }

  /**
   * Copies of the points that wait for a result, by their numbers. A point stays in the map until
   * it is told, so hand out only the numbers that are new to you. In a {@link
   * OptimizerBuilder#width wide} run each result can bring a new point; at width 1 new points come
   * when all have been told.
   */
  public Map<Long, double[]> askNumbered() {
    Map<Long, double[]> points = new LinkedHashMap<>();
    handOver.pending().forEach(one -> points.put(one.number(), one.point().clone()));
    return points;
  }

  /**
   * Gives the value and the constraint values of one point of {@link #askNumbered()}, in any order.
   */
  public void tellOne(long number, double value, double... constraints) {
    tell(numbered(number), new double[] {value}, new double[][] {constraints}, new double[1][0]);
  }

  /** As {@link #tellOne}, with the residuals of a fit. */
  public void tellOneResiduals(long number, double[] residuals, double... constraints) {
    tell(
        numbered(number),
        sumsOfSquares(residuals),
        new double[][] {constraints},
        new double[][] {residuals});
  }

  private List<Evaluation> numbered(long number) {
    List<Evaluation> found = asked().stream().filter(one -> one.number() == number).toList();
    if (found.isEmpty()) {
      throw new InvalidInputException(
          "point "
              + number
              + " does not wait for a result; those that do are "
              + askNumbered().keySet());
    }
    return found;
  }

  private double[] sumsOfSquares(double[]... residuals) {
    for (double[] row : residuals) {
      if (row.length != problem.numberOfResiduals() || row.length == 0) {
        throw new InvalidInputException(
            "the problem has "
                + problem.numberOfResiduals()
                + " residuals, but "
                + row.length
                + " were told");
      }
    }
    return Arrays.stream(residuals).mapToDouble(row -> Vectors.dot(row, row)).toArray();
  }

  private void tell(
      List<Evaluation> asked, double[] values, double[][] constraints, double[][] residuals) {
    int constraintCount = problem.numberOfConstraints();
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
      asked.get(i).tell(problem, values[i], constraints[i], residuals[i]);
    }
    handOver.answer(asked);
  }

  /** As {@link #ask()}, as new solutions of the problem's own class. */
  public <S extends Solution<?>> List<S> askSolutions(Class<S> kind) {
    return ask().stream().map(point -> Results.as(kind, Results.blank(problem, point))).toList();
  }

  /**
   * Gives the asked solutions back, in their order, after a jMetal problem has evaluated them. Its
   * repairs, attributes and verdicts on feasibility count as they do in {@link Optimizer#run()}.
   */
  public void tellSolutions(List<? extends Solution<?>> evaluated) {
    List<Evaluation> asked = asked();
    if (evaluated.size() != asked.size()) {
      throw new InvalidInputException(
          asked.size()
              + " points were asked for, but "
              + evaluated.size()
              + " solutions were told");
    }
    for (int i = 0; i < asked.size(); i++) {
      Results.complete(problem, asked.get(i), evaluated.get(i));
    }
    handOver.answer(asked);
  }

  private List<Evaluation> asked() {
    List<Evaluation> asked = handOver.pending();
    if (asked.isEmpty()) {
      throw new IllegalStateException("the run has ended; there is nothing to tell");
    }
    return asked;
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
    if (!handOver.failureSeen() && !isDone()) {
      optimizer.cancel();
      handOver.awaitEnd();
    }
  }
}
