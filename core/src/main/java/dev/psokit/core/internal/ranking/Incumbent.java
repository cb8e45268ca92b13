package dev.psokit.core.internal.ranking;

import dev.psokit.core.TracePoint;
import dev.psokit.core.internal.evaluation.Evaluation;
import dev.psokit.core.internal.evaluation.Fitness;
import dev.psokit.core.internal.extension.Notes;
import dev.psokit.core.internal.extension.Remains;
import dev.psokit.core.problem.ArrayProblem;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** The best point of a run, and the history of its improvements. */
public final class Incumbent {
  /** A violation this small can be the rounding of a sum whose terms are up to a million. */
  private static final double ROUNDING = 1e-9;

  private final double sign;
  private final double optimum;
  private final double threshold;
  private final double[] point;
  private final double[] constraints;
  private final TraceRecorder trace = new TraceRecorder();
  private final Ties ties = new Ties();

  private double fitness = Double.POSITIVE_INFINITY;
  private double minimised = Double.NaN;
  private double violation;
  private Notes notes = Notes.NONE;
  private @Nullable Remains remains;
  private @Nullable Evaluation snapshot;
  private double nearMiss = Double.POSITIVE_INFINITY;
  private double nearMissViolation;
  private double largestViolation;
  private long foundAt;
  private long iterationsToThreshold = -1;

  Incumbent(ArrayProblem problem) {
    this.sign = problem.goal().signed(1);
    this.optimum = sign * problem.optimum().orElse(Double.NaN);
    this.threshold = problem.threshold().orElse(Double.NaN);
    this.point = new double[problem.numberOfVariables()];
    this.constraints = new double[problem.numberOfConstraints()];
  }

  /** Ranks an evaluated point, keeps it if it is the best so far, and returns its fitness. */
  double offer(
      double[] other,
      double value,
      double[] values,
      Notes said,
      @Nullable Remains left,
      long evaluation,
      long iteration) {
    double otherViolation = Fitness.violation(said.violation(), values);
    double otherFitness = Fitness.of(sign * value, otherViolation);
    ties.offer(other, otherFitness);
    if (otherViolation > 0) {
      noteMiss(sign * value, otherViolation);
    }
    if (otherFitness < fitness || (otherFitness == fitness && breaksTie(value, otherViolation))) {
      take(other, value, values, said, left);
      foundAt = evaluation;
      fitness = otherFitness;
      violation = otherViolation;
      record(iteration);
    } else if (left != null) {
      left.discard();
    }
    return otherFitness;
  }

  private void noteMiss(double otherMinimised, double otherViolation) {
    largestViolation =
        Double.isFinite(otherViolation)
            ? Math.max(largestViolation, otherViolation)
            : largestViolation;
    if (otherViolation <= ROUNDING && otherMinimised < nearMiss) {
      nearMiss = otherMinimised;
      nearMissViolation = otherViolation;
    }
  }

  /** Makes a mean the result, although single draws were better. Those leave the trace. */
  void overrule(Evaluation mean, long evaluation, long iteration) {
    take(mean.point(), mean.value(), mean.constraints(), mean.notes(), mean.remains());
    foundAt = evaluation;
    violation = mean.violation();
    fitness = Fitness.of(minimised, violation);
    trace.removeIf(earlier -> Fitness.of(sign * earlier.value(), earlier.violation()) <= fitness);
    if (!(violation == 0 && minimised - optimum <= threshold)) {
      iterationsToThreshold = -1;
    }
    record(iteration);
  }

  private void take(
      double[] other, double value, double[] values, Notes said, @Nullable Remains left) {
    System.arraycopy(other, 0, point, 0, point.length);
    System.arraycopy(values, 0, constraints, 0, constraints.length);
    if (remains != null) {
      remains.discard();
    }
    remains = left;
    notes = said;
    snapshot = null;
    minimised = sign * value;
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

  public boolean exists() {
    return fitness < Double.POSITIVE_INFINITY;
  }

  public boolean reaches(double minimisedTarget) {
    return violation == 0 && minimised <= minimisedTarget;
  }

  /** A sample of the other points that had the best value. */
  public List<double[]> ties() {
    return ties.points();
  }

  /** By how much a point that only rounding made infeasible is better; not above 0 if none is. */
  public double gainOfNearMiss() {
    // Constraints in tiny units have tiny violations that are real.
    double size = Arrays.stream(constraints).map(Math::abs).reduce(largestViolation, Math::max);
    return nearMissViolation <= ROUNDING * size ? minimised - nearMiss : 0;
  }

  public long foundAt() {
    return foundAt;
  }

  public double value() {
    return sign * minimised;
  }

  /** The best evaluation: the same object until there is a better one. */
  public Evaluation evaluation() {
    if (snapshot == null) {
      snapshot = Evaluation.of(point, value(), constraints, notes);
      snapshot.leave(remains);
    }
    return snapshot;
  }

  public OptionalDouble error() {
    return Double.isNaN(optimum) ? OptionalDouble.empty() : OptionalDouble.of(minimised - optimum);
  }

  public OptionalLong iterationsToThreshold() {
    return iterationsToThreshold < 0
        ? OptionalLong.empty()
        : OptionalLong.of(iterationsToThreshold);
  }

  public List<TracePoint> trace() {
    return trace.points();
  }
}
