package dev.psokit.core.internal.gate;

import dev.psokit.core.Outcome;
import dev.psokit.core.problem.ArrayProblem;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/** The best point of a run, and the history of its improvements. */
final class Incumbent {
  private final ArrayProblem problem;
  private final double sign;
  private final double optimum;
  private final double threshold;
  private final double[] point;
  private final double[] constraints;
  private final TraceRecorder trace = new TraceRecorder();
  private double fitness = Double.POSITIVE_INFINITY;
  private double minimised = Double.NaN;
  private double violation;
  private long foundAt;
  private long iterationsToThreshold = -1;

  Incumbent(ArrayProblem problem) {
    this.problem = problem;
    this.sign = problem.goal().signed(1);
    this.optimum = sign * problem.optimum().orElse(Double.NaN);
    this.threshold = problem.threshold().orElse(Double.NaN);
    this.point = new double[problem.numberOfVariables()];
    this.constraints = new double[problem.numberOfConstraints()];
  }

  /** Ranks an evaluated point, keeps it if it is the best so far, and returns its fitness. */
  double offer(double[] other, double value, double[] values, long evaluation, long iteration) {
    double otherViolation = Fitness.violation(values);
    double otherFitness = Fitness.of(sign * value, otherViolation);
    if (otherFitness < fitness || (otherFitness == fitness && breaksTie(value, otherViolation))) {
      System.arraycopy(other, 0, point, 0, point.length);
      System.arraycopy(values, 0, constraints, 0, constraints.length);
      fitness = otherFitness;
      minimised = sign * value;
      violation = otherViolation;
      foundAt = evaluation;
      record(iteration);
    }
    return otherFitness;
  }

  /** Fitness rounds violations and huge values, and ignores an infeasible point's value. */
  private boolean breaksTie(double value, double otherViolation) {
    return otherViolation == violation ? sign * value < minimised : otherViolation < violation;
  }

  private void record(long iteration) {
    double error = violation == 0 ? minimised - optimum : Double.NaN;
    trace.add(foundAt, iteration, value(), violation, error);
    if (iterationsToThreshold < 0 && error <= threshold) {
      iterationsToThreshold = iteration;
      trace.keepLast();
    }
  }

  void iterationEnded(long iteration) {
    trace.iterationEnded(iteration);
  }

  boolean exists() {
    return fitness < Double.POSITIVE_INFINITY;
  }

  boolean reaches(double minimisedTarget) {
    return violation == 0 && minimised <= minimisedTarget;
  }

  long foundAt() {
    return foundAt;
  }

  double value() {
    return sign * minimised;
  }

  boolean feasible() {
    return violation == 0;
  }

  DoubleSolution fill(SearchSpace space, DoubleSolution solution) {
    return space.fill(solution, point, value(), constraints);
  }

  Outcome outcome(RunOutcome.Tally tally) {
    return new RunOutcome(
        problem.variables(),
        point.clone(),
        constraints.clone(),
        value(),
        violation,
        Double.isNaN(optimum) ? OptionalDouble.empty() : OptionalDouble.of(minimised - optimum),
        iterationsToThreshold < 0 ? OptionalLong.empty() : OptionalLong.of(iterationsToThreshold),
        trace.points(),
        tally);
  }
}
