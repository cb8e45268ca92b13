package dev.psokit.experiments.store.internal;

/** Sizes far above real use, past which a study is refused rather than left to fill the machine. */
public final class StudyLimits {
  public static final int RUNS = 100_000;
  public static final int TOTAL_RUNS = 1_000_000;
  public static final int ALGORITHMS = 1000;
  public static final int PROBLEMS = 10_000;
  public static final int LABEL_LENGTH = 200;
  static final long FILE_BYTES = 64L << 20;

  private StudyLimits() {}
}
