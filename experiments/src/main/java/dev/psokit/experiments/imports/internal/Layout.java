package dev.psokit.experiments.imports.internal;

import java.util.Optional;

/** The ways in which results are kept. Each gives its algorithms their description. */
enum Layout {
  TABLE("imported", "Runs that were made elsewhere"),
  JMETAL("jmetal-experiment", "Runs from the FUN files of a jMetal experiment"),
  COMPETITION("competition-files", "Runs from a competition's result files");

  /** What stands in {@code study.json} in place of a plug-in's name. */
  final String storedName;

  final String summary;

  Layout(String storedName, String summary) {
    this.storedName = storedName;
    this.summary = summary;
  }

  /** What a reader must know of all runs that were kept in this way. */
  Optional<String> caveat() {
    return switch (this) {
      case TABLE -> Optional.empty();
      case JMETAL ->
          Optional.of(
              "jMetal's FUN files hold no constraints, so every run counts as feasible, and lower values as better.");
      case COMPETITION ->
          Optional.of(
              "A competition's files hold a run's error at a few checkpoints only, so its curve lags behind between them. Those of CEC 2017 state no evaluations, so the competition's budget is assumed.");
    };
  }
}
