package dev.psokit.experiments.store;

import dev.psokit.core.problem.Goal;
import java.util.Optional;

/**
 * A problem in one dimension, over all its instances. Immutable. PSOKit implements this and may add
 * methods.
 */
public interface StoredProblem {
  /** Its name, which can be a user's text. Name and dimension are unique in the folder. */
  String name();

  /** The number of variables. */
  int dimension();

  /** Its folder's name: ASCII letters and digits, safe in jMetal's lab, R and LaTeX. */
  String tag();

  /** What it is, in one line. */
  String summary();

  /** What a reader of its results must know, such as that its data is generated. */
  Optional<String> caveat();

  /** Whether its value is minimised or maximised. */
  Goal goal();

  /** The number of constraints. */
  int constraints();

  /** The plug-in's revision when the runs on it were made. */
  default int revision() {
    return 1;
  }
}
