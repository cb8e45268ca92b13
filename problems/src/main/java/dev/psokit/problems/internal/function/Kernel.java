package dev.psokit.problems.internal.function;

import dev.psokit.core.problem.Objective;

/** A function without constraints. It owns its scratch arrays, so one thread uses it at a time. */
@FunctionalInterface
public interface Kernel extends Objective {
  /** The value at a point, which is neither changed nor kept. Allocates nothing. */
  double at(double[] x);

  @Override
  default double value(double[] point, double[] constraints) {
    return at(point);
  }
}
