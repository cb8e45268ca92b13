package dev.psokit.core;

/** Is told of every evaluation that a run counts, in their order, on the run's thread. */
@FunctionalInterface
public interface EvaluationListener {
  /**
   * Takes one evaluation.
   *
   * @param point in the problem's own units; the listener may keep it
   * @param value in the problem's own sign; NaN if the evaluation failed
   * @param violation the sum of its constraint violations; 0 if it is feasible
   */
  void evaluated(double[] point, double value, double violation);
}
