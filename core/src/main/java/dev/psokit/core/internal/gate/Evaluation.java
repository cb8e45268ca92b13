package dev.psokit.core.internal.gate;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A point on its way to an evaluator, and what came back. */
public final class Evaluation {
  private final long number;
  private final double[] point;
  private double[] constraints;
  private double value = Double.NaN;
  private @Nullable String failure;
  private boolean done;

  Evaluation(long number, double[] point, int constraintCount) {
    this.number = number;
    this.point = point;
    this.constraints = new double[constraintCount];
  }

  /** Sets the value in the problem's own sign, and the constraints that hold when at most 0. */
  public void succeed(double result, double[] constraintValues) {
    value = result;
    constraints = constraintValues;
    done = true;
  }

  void fail(String why) {
    Arrays.fill(constraints, Double.NaN);
    failure = why;
    done = true;
  }

  /** Its place in the run, from 1. */
  long number() {
    return number;
  }

  public double[] point() {
    return point;
  }

  double value() {
    return value;
  }

  double[] constraints() {
    return constraints;
  }

  @Nullable String failure() {
    return failure;
  }

  boolean isDone() {
    return done;
  }
}
