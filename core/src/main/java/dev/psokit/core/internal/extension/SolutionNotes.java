package dev.psokit.core.internal.extension;

import org.jspecify.annotations.Nullable;
import org.uma.jmetal.solution.Solution;

/**
 * What a jMetal problem said of a point, beside its value and its constraints.
 *
 * @param solution the evaluated solution; absent if the evaluation was read from a journal
 * @param repaired the variables as the problem left them, if it changed any
 * @param violation what the problem's verdict adds to the violation of its declared constraints
 * @param attributed whether the solution has attributes
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
public record SolutionNotes(
    @Nullable Solution<?> solution,
    double @Nullable [] repaired,
    double violation,
    boolean attributed) {
  /** Of any evaluation that no jMetal problem made. */
  public static final SolutionNotes NONE = new SolutionNotes(null, null, 0, false);

  /** An objective that evaluates jMetal's solutions. */
  public interface Source {
    /** The notes on the last evaluation. */
    SolutionNotes notes();
  }
}
