package dev.psokit.core.problem;

/**
 * A problem's function over primitive arrays. One thread uses an objective at a time, so it may own
 * scratch arrays or a child process.
 */
@FunctionalInterface
public interface Objective extends AutoCloseable {
  /**
   * Evaluates a point.
   *
   * @param point neither changed nor kept
   * @param constraints filled with one value per constraint, satisfied when at most 0
   * @return the value in the problem's own sign
   * @throws EvaluationFailedException if this point has no value, but others may
   */
  double value(double[] point, double[] constraints);

  /**
   * Gives the signed parts of the last {@link #value}. Only a problem that has equalities or
   * residuals needs this.
   *
   * @param equalities filled with h for each of {@link ArrayProblem#equalities()}
   * @param residuals filled with the numbers whose squares sum to the value
   */
  default void deviations(double[] equalities, double[] residuals) {}

  /** Makes an evaluation in flight fail soon, if that can be done. Called from any thread. */
  default void abort() {}

  @Override
  default void close() {}
}
