package dev.psokit.core.problem;

/**
 * Thrown by an objective for a point that has no value, as when a simulation crashes. The point
 * ranks last and the run goes on, unless its first evaluations all fail. Any other exception ends
 * the run.
 */
public final class EvaluationFailedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The message says what went wrong, with the program's error output if there is any. */
  public EvaluationFailedException(String message) {
    super(message);
  }
}
