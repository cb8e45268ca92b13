package dev.psokit.experiments.reproduce.internal;

import dev.psokit.experiments.store.StoredProblem;
import java.util.List;
import java.util.Optional;

/**
 * A printed value beside ours.
 *
 * @param ours NaN where there is none
 * @param effort empty for a quoted value, and for a figure over all functions
 * @param correction for a misprint, what was probably meant
 */
public record Cell(
    PrintedValue printed,
    double ours,
    Agreement verdict,
    Optional<Effort> effort,
    Optional<Correction> correction,
    List<String> notes) {

  /** What was run, how often, and the mean number of evaluations of a whole run. */
  public record Effort(StoredProblem problem, int runs, double evaluations) {}

  /** The value that a misprint stands for, and the verdict against it. */
  public record Correction(double value, Agreement verdict) {}
}
