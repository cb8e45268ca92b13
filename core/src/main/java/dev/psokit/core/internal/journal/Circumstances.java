package dev.psokit.core.internal.journal;

/**
 * What a journal notes of a run, although a resumed run may differ in it.
 *
 * @param inFlight how many points it evaluated at a time, as far as that is known
 * @param timeLimit whether it had one
 */
public record Circumstances(int inFlight, boolean timeLimit) {
  /** For the lines of versions 1 and 2, which did not note them: the workers of a usual machine. */
  static final Circumstances UNKNOWN = new Circumstances(8, false);
}
