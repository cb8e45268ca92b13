package dev.psokit.experiments.store;

import dev.psokit.experiments.Budget;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** An algorithm as a study ran it. Immutable. PSOKit implements this and may add methods. */
public interface StoredAlgorithm {
  /** The user's text for it, unique in the folder. Escape it wherever it is shown. */
  String label();

  /** Its folder's name: ASCII letters and digits, safe in jMetal's lab, R and LaTeX. */
  String tag();

  /** The plug-in's name. */
  String name();

  /** Every parameter's value, in the declared order. */
  Map<String, String> parameters();

  /** The names of the parameters that were given rather than left at their defaults. */
  List<String> given();

  /** Its own budget if it has one, or else the study's. */
  Budget budget();

  /** What it is, in one line. */
  String summary();

  /** The publication that defines it. */
  Optional<String> citation();

  /** What a reader of its results must know, such as a fault or a bias. */
  Optional<String> caveat();

  /** The plug-in's revision when its runs were made. */
  default int revision() {
    return 1;
  }

  /**
   * Whether its runs were made elsewhere. It then has no parameters, and its budget is only the
   * study's.
   */
  default boolean imported() {
    return false;
  }
}
