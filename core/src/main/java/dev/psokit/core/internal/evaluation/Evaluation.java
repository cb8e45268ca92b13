package dev.psokit.core.internal.evaluation;

import dev.psokit.core.internal.Seeds;
import dev.psokit.core.internal.extension.Notes;
import dev.psokit.core.internal.extension.Remains;
import dev.psokit.core.internal.space.SearchSpace;
import dev.psokit.core.plugin.Response;
import dev.psokit.core.problem.ArrayProblem;
import dev.psokit.core.problem.Equality;
import dev.psokit.core.problem.EvaluationFailedException;
import dev.psokit.core.problem.NoisyObjective;
import dev.psokit.core.problem.Objective;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A point, in the problem's units, on its way to an evaluator, and what came back. */
public final class Evaluation implements SearchSpace.Result, Serializable {
  private static final long serialVersionUID = 1L;

  /** The relative difference that a sum in another order can cause, as in a threaded program. */
  private static final double ROUNDING = 1e-12;

  private final long number;
  private final double[] point;
  private final boolean wantsResiduals;
  private double[] constraints;
  private double[] equalities = {};
  private double[] residuals = {};
  private double value = Double.NaN;
  private double fitness = Double.NaN;
  private @Nullable String failure;
  private transient @Nullable Remains remains;
  private Notes notes = Notes.NONE;
  private double clock = Double.NaN;
  private boolean done;
  private boolean replayed;

  /**
   * An evaluation that is yet to be made.
   *
   * @param number its place in the run, from 1; 0 for one that costs nothing
   */
  public Evaluation(long number, double[] point, int constraintCount, boolean wantsResiduals) {
    this.number = number;
    this.point = point;
    this.constraints = new double[constraintCount];
    this.wantsResiduals = wantsResiduals;
  }

  /** An evaluation that has been made, with copies of the arrays. */
  public static Evaluation of(double[] point, double value, double[] constraints, Notes notes) {
    Evaluation evaluation = new Evaluation(0, point.clone(), 0, false);
    evaluation.succeed(value, constraints.clone());
    evaluation.note(notes);
    return evaluation;
  }

  /** Calls an objective of the problem. */
  public void make(ArrayProblem problem, Objective objective, long noiseSeed) {
    if (objective instanceof NoisyObjective noisy) {
      noisy.seedNoise(Seeds.mix(noiseSeed, number));
    }
    try {
      double result = objective.value(point, constraints);
      int equalityCount = problem.equalities().size();
      if (equalityCount > 0 || (wantsResiduals && problem.numberOfResiduals() > 0)) {
        deviate(new double[equalityCount], new double[problem.numberOfResiduals()]);
        objective.deviations(equalities, residuals);
      }
      succeed(result, constraints);
    } catch (EvaluationFailedException e) {
      fail(String.valueOf(e.getMessage()));
    }
    leave(objective instanceof Remains.Source source ? source.takeRemains() : null);
    note(objective instanceof Notes.Source source ? source.notes() : Notes.NONE);
  }

  /** Sets the value in the problem's own sign, and the constraints that hold when at most 0. */
  public void succeed(double result, double[] constraintValues) {
    value = result;
    constraints = constraintValues;
    done = true;
  }

  /** Sets what a user tells: copies of the arrays, in which an equality has h with its sign. */
  public void tell(ArrayProblem problem, double result, double[] told, double[] residualValues) {
    double[] row = told.clone();
    problem
        .equalities()
        .forEach(e -> row[e.constraint()] = Math.abs(told[e.constraint()]) - e.tolerance());
    succeed(result, row);
    deviate(
        problem.equalities().stream().mapToDouble(e -> told[e.constraint()]).toArray(),
        residualValues.clone());
  }

  public void fail(String why) {
    Arrays.fill(constraints, Double.NaN);
    failure = why;
    done = true;
  }

  /** Takes over all that another evaluation of this point gave. */
  public void copy(Evaluation other) {
    succeed(other.value, other.constraints);
    deviate(other.equalities, other.residuals);
    failure = other.failure;
    remains = other.remains;
    notes = other.notes;
  }

  /** Takes over a journal's line, in place of being made. */
  public void replay(Evaluation line) {
    copy(line);
    clock = line.clock;
    replayed = true;
  }

  /** Notes the share of the time that was spent when it finished. */
  public void stamp(double share) {
    clock = share;
  }

  /** Sets the signed values of the equalities, and the residuals. */
  public void deviate(double[] equalityValues, double[] residualValues) {
    equalities = equalityValues;
    residuals = residualValues;
  }

  public void leave(@Nullable Remains left) {
    remains = left;
  }

  public void note(Notes said) {
    notes = said;
  }

  /** Marks it as not made after all. */
  public void retract() {
    done = false;
    discardRemains();
  }

  public void discardRemains() {
    if (remains != null) {
      remains.discard();
    }
  }

  public void rank(double newFitness) {
    fitness = newFitness;
  }

  public long number() {
    return number;
  }

  /** The point that was asked for. */
  @Override
  public double[] point() {
    return point;
  }

  /** The point that has the value: another, if the problem repaired it. */
  public double[] resultPoint() {
    return Objects.requireNonNullElse(notes().repaired(), point);
  }

  public boolean wantsResiduals() {
    return wantsResiduals;
  }

  public double value() {
    return value;
  }

  public double fitness() {
    return fitness;
  }

  public double[] constraints() {
    return constraints;
  }

  /** Empty if they are not known. */
  public double[] equalities() {
    return equalities;
  }

  /** Empty if they are not known. */
  public double[] residuals() {
    return residuals;
  }

  /** Whether it has all the residuals that it can have: a point without a value has none. */
  public boolean hasResiduals(ArrayProblem problem) {
    return Double.isNaN(value) || residuals.length == problem.numberOfResiduals();
  }

  public double violation() {
    return Fitness.violation(notes().violation(), constraints);
  }

  public @Nullable String failure() {
    return failure;
  }

  public @Nullable Remains remains() {
    return remains;
  }

  public Notes notes() {
    return notes;
  }

  /**
   * The share of the time at which it finished; NaN unless an algorithm's schedule depends on it.
   */
  public double clock() {
    return clock;
  }

  public boolean isReplayed() {
    return replayed;
  }

  public boolean isDone() {
    return done;
  }

  /** Whether a second evaluation of this point was made, and differs by more than rounding. */
  public boolean differsFrom(Evaluation second) {
    return second.done
        && (differ(value, second.value)
            || IntStream.range(0, constraints.length)
                .anyMatch(i -> differ(constraints[i], second.constraints[i])));
  }

  private static boolean differ(double first, double second) {
    return Math.abs(first - second) > ROUNDING * Math.max(Math.abs(first), Math.abs(second));
  }

  /** Writes what is known into a response, and NaN for the rest. */
  @SuppressWarnings("deprecation") // It is deprecated for all but this caller.
  @Override
  public void respond(ArrayProblem problem, Response response) {
    response.set(fitness, problem.goal().signed(value));
    System.arraycopy(constraints, 0, response.constraints(), 0, constraints.length);
    List<Equality> declared = problem.equalities();
    for (int i = 0; i < declared.size(); i++) {
      Equality equality = declared.get(i);
      // A caller who tells only |h| less the tolerance leaves the sign unknown.
      response.constraints()[equality.constraint()] =
          i < equalities.length
              ? equalities[i]
              : constraints[equality.constraint()] + equality.tolerance();
    }
    if (residuals.length == response.residuals().length) {
      System.arraycopy(residuals, 0, response.residuals(), 0, residuals.length);
    } else {
      Arrays.fill(response.residuals(), Double.NaN);
    }
  }
}
