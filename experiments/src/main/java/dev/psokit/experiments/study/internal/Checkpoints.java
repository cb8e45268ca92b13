package dev.psokit.experiments.study.internal;

import dev.psokit.core.EvaluationListener;
import dev.psokit.core.problem.ArrayProblem;
import dev.psokit.core.problem.Goal;
import dev.psokit.experiments.competition.internal.Competition;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;

/**
 * Notes a run's error after exactly the evaluations that a competition names. A trace is too thin.
 */
final class Checkpoints implements EvaluationListener {
  private final long[] marks;
  private final Goal goal;
  private final double optimum;
  private final List<Double> errors = new ArrayList<>();
  private long evaluations;
  private double least = Double.POSITIVE_INFINITY;

  private Checkpoints(long[] marks, Goal goal, double optimum) {
    this.marks = marks;
    this.goal = goal;
    this.optimum = optimum;
  }

  /** Empty unless the problem is a competition's and the budget counts evaluations. */
  static Optional<Checkpoints> of(RunTask task, ArrayProblem problem) {
    int dimension = task.problem().dimension();
    OptionalLong budget = task.contender().budget().evaluationsIn(dimension);
    return Competition.of(task.id().problem())
        .filter(any -> budget.isPresent() && problem.optimum().isPresent())
        .map(
            competition ->
                new Checkpoints(
                    competition.checkpoints(budget.orElseThrow(), dimension),
                    problem.goal(),
                    problem.optimum().orElseThrow()));
  }

  @Override
  public void evaluated(double[] point, double value, double violation) {
    double error = goal.signed(value - optimum);
    if (violation == 0 && error < least) {
      least = error;
    }
    evaluations++;
    while (errors.size() < marks.length && marks[errors.size()] == evaluations) {
      errors.add(least);
    }
  }

  /** The error at each mark. A run that ended early keeps its last. */
  List<Double> errors() {
    return IntStream.range(0, marks.length)
        .mapToObj(mark -> mark < errors.size() ? errors.get(mark) : least)
        .toList();
  }
}
