package dev.psokit.core.internal.stop;

import static dev.psokit.core.StopReason.ITERATIONS;
import static dev.psokit.core.StopReason.RULE;
import static dev.psokit.core.StopReason.STALL;
import static dev.psokit.core.StopReason.TARGET;
import static dev.psokit.core.StopReason.TIME;

import dev.psokit.core.StopReason;
import java.util.Arrays;

/**
 * The phases of a run, in their order, each with the rules that can end it. The budget of
 * evaluations and a cancellation end any phase. A run leaves out those that it does not need.
 */
public enum Phase {
  /** The algorithm runs, and the user's starting points take the place of its first points. */
  STARTING_POINTS(ITERATIONS, RULE),
  /** The algorithm runs. */
  SEARCH(ITERATIONS, RULE, TARGET, STALL, TIME),
  /** The starting points that the algorithm stopped short of are evaluated. */
  LEFTOVER_STARTS,
  /** A local method improves on the best point. */
  POLISH(TARGET, TIME),
  /**
   * Under noise the polish only moves the result onto the constraints, whatever values it draws.
   */
  NOISY_POLISH(TIME),
  /** The result of a noisy run is evaluated again and again. */
  NOISE_MEAN(TIME),
  /** The derivatives of a fit's residuals are measured. */
  STANDARD_ERRORS(TIME);

  /** A bit for each rule's ordinal, as this is asked after every evaluation. */
  private final int rules;

  Phase(StopReason... rules) {
    this.rules = Arrays.stream(rules).mapToInt(Phase::bit).sum();
  }

  @SuppressWarnings("EnumOrdinal") // It never leaves this class.
  private static int bit(StopReason rule) {
    return 1 << rule.ordinal();
  }

  /** Whether this rule can end the phase. */
  public boolean endsBy(StopReason rule) {
    return (rules & bit(rule)) != 0;
  }

  /** Whether it is the algorithm that chooses the points. */
  public boolean isSearch() {
    return this == STARTING_POINTS || this == SEARCH;
  }
}
