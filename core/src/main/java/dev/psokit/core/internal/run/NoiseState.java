package dev.psokit.core.internal.run;

import dev.psokit.core.internal.ranking.Incumbent;
import dev.psokit.core.plugin.Noise;
import org.jspecify.annotations.Nullable;

/** What a run knows of its objective's noise, and which point it would end with because of it. */
final class NoiseState {
  /** A smaller budget cannot spare the evaluation that the check costs. */
  private static final int LEAST_BUDGET_TO_CHECK = 20;

  private final Notices notices;

  private Noise known;
  private boolean checkIsDue;
  private double @Nullable [] recommended;
  private Runnable whenFound = () -> {};

  NoiseState(RunPlan plan, Notices notices) {
    this.notices = notices;

    this.known = plan.remembersPoints() ? Noise.ABSENT : plan.finish().noise();
    this.checkIsDue =
        known == Noise.UNKNOWN
            && needsOwnCheck(plan)
            && plan.stops().evaluations() >= LEAST_BUDGET_TO_CHECK;
  }

  /** An algorithm's own test can be blind, if its point is known, remembered or forbidden. */
  private static boolean needsOwnCheck(RunPlan plan) {
    boolean mayBeBlind =
        !plan.known().bestFirst().isEmpty()
            || plan.space().rounds()
            || (plan.space().isExpensive() && plan.space().problem().newRequirements().isPresent());
    return plan.plugin().testsForNoise() ? mayBeBlind : plan.space().isExpensive();
  }

  Noise known() {
    return known;
  }

  boolean isPresent() {
    return known == Noise.PRESENT;
  }

  /** Whether the run has yet to repeat an evaluation, to see if the objective is noisy. */
  boolean checkIsDue() {
    return checkIsDue;
  }

  void checked(boolean differed) {
    checkIsDue = false;
    if (differed) {
      found();
    }
  }

  void whenFound(Runnable action) {
    whenFound = action;
  }

  void found() {
    if (known == Noise.UNKNOWN) {
      known = Noise.PRESENT;
      checkIsDue = false;
      notices.tell(
          "the objective is noisy: one point gave different values. The run ends with fresh evaluations of its result, and reports their mean");
      whenFound.run();
    }
  }

  void recommend(double[] point) {
    recommended = point;
  }

  /**
   * The point to end with: under noise the algorithm's choice, if it made one, and else the best.
   */
  double[] result(Incumbent best) {
    return isPresent() && recommended != null ? recommended : best.evaluation().point();
  }
}
