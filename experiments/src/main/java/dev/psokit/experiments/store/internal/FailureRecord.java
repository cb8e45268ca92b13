package dev.psokit.experiments.store.internal;

import dev.psokit.core.problem.EvaluationFailedException;
import dev.psokit.experiments.store.FailedRun;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** The content of {@code FAILED<n>.json}. */
public record FailureRecord(
    String algorithm,
    String problem,
    int dimension,
    int instance,
    int run,
    long seed,
    String cause,
    String stackTrace)
    implements FailedRun, RunResult {
  private static final int LONGEST_CAUSE = 1000;
  private static final int LONGEST_TRACE = 8000;

  public static FailureRecord of(RunId id, Throwable thrown) {
    Throwable root = ExceptionUtils.getRootCause(thrown);
    // The message of failed evaluations is written for users, and has the program's own words.
    boolean told = thrown instanceof EvaluationFailedException;
    String cause = told ? String.valueOf(thrown.getMessage()) : thrown.toString();
    if (!told && !cause.contains(root.toString())) {
      cause += "; caused by " + root;
    }
    return new FailureRecord(
        id.algorithm(),
        id.problem(),
        id.dimension(),
        id.instance(),
        id.run(),
        id.seed(),
        StringUtils.abbreviate(cause.replaceAll("[\\s\\p{Cc}]+", " ").strip(), LONGEST_CAUSE),
        StringUtils.abbreviate(ExceptionUtils.getStackTrace(thrown), LONGEST_TRACE));
  }

  RunId id() {
    return new RunId(algorithm, problem, dimension, instance, run, seed);
  }

  @Override
  public String toString() {
    return id() + " failed: " + cause;
  }
}
