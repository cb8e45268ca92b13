package dev.psokit.experiments.tune;

import dev.psokit.experiments.study.StudyResult;
import java.nio.file.Path;
import java.util.Map;

/** What a {@link Tuner} found. Immutable. PSOKit implements this and may add methods. */
public interface TuningResult {
  /**
   * The winner's values by name, the fixed ones included, as a builder's {@code set} reads them.
   * They are worth using only if it {@link #improved()} on the defaults.
   */
  Map<String, String> parameters();

  /** Whether the winner significantly beat the defaults in the final test. */
  boolean improved();

  /** The final test: a study of {@code defaults} and {@code tuned}, whose report is written. */
  StudyResult test();

  /** The verdict, the winner and any warnings, in words that may change between releases. */
  String summary();

  /** The path of {@code tuned.yaml}, the study file of the final test. */
  Path studyFile();

  /** The path of {@code tuning.html}. */
  Path page();
}
