package dev.psokit.experiments.study;

/** How far a study has come, in runs. Immutable. PSOKit implements this and may add methods. */
public interface StudyProgress {
  /** The runs that the study asks for. */
  long total();

  /** Those that the folder held already. */
  long reused();

  /** Those that have been made and stored now. */
  long completed();

  /** Those that have thrown now. */
  long failed();

  /** The reused, completed and failed runs together. */
  default long done() {
    return reused() + completed() + failed();
  }
}
