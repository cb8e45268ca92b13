package dev.psokit.experiments.store.internal;

/**
 * What a folder knows of the user's code behind an algorithm or a problem.
 *
 * @param digest empty if there is no such code, or if none was recorded
 * @param uncheckedRuns whether some runs were stored without a record of the code
 */
public record CodeRecord(String digest, boolean uncheckedRuns) {
  /** No code of a user's takes part. */
  public static final CodeRecord NONE = of("");

  /** What a folder of format 1 or 2 knows. */
  static final CodeRecord UNKNOWN = new CodeRecord("", true);

  /** The code as it is now. */
  public static CodeRecord of(String digest) {
    return new CodeRecord(digest, false);
  }

  /** Whether the stored runs are known to come from other code than that of today. */
  public boolean differsFrom(CodeRecord now) {
    return !equals(UNKNOWN) && !digest.equals(now.digest);
  }

  /** Whether a user's code takes part, and may have been another when some runs were made. */
  public boolean inDoubt() {
    return uncheckedRuns && !digest.isEmpty();
  }

  /** The record once today's code, which does not differ, adds to the stored runs. */
  CodeRecord continuedBy(CodeRecord now) {
    return new CodeRecord(now.digest, uncheckedRuns && !now.digest.isEmpty());
  }

  /** What the reader of runs that are {@link #inDoubt} is told. */
  public static String doubt(String names) {
    return "Some runs of %s were stored before PSOKit recorded code, so it cannot tell whether that code has changed since. If it has, use another folder."
        .formatted(names);
  }
}
