package dev.psokit.core.internal.jmetal;

import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Predicate;
import org.uma.jmetal.component.catalogue.common.termination.Termination;

/**
 * Reads jmetal-component's terminations. That module is optional, so no other class may link to it.
 */
public final class Terminations {
  private static final String STOCK = "org.uma.jmetal.component.catalogue.common.termination.impl.";

  private Terminations() {}

  /** The termination as a rule on jMetal's status map. */
  public static Predicate<Map<String, Object>> rule(Object termination) {
    return ((Termination) termination)::isMet;
  }

  /** The limit of a {@code TerminationByEvaluations}. */
  public static OptionalLong evaluations(Object termination) {
    return limit(termination, "TerminationByEvaluations", Integer.MAX_VALUE);
  }

  /** The limit of a {@code TerminationByComputingTime}, in milliseconds. */
  public static OptionalLong millis(Object termination) {
    return limit(termination, "TerminationByComputingTime", Long.MAX_VALUE);
  }

  /** Bisects, as jMetal's versions agree on {@code isMet} but may not on the getters. */
  private static OptionalLong limit(Object termination, String kind, long most) {
    if (!termination.getClass().getName().equals(STOCK + kind)) {
      return OptionalLong.empty();
    }
    long low = 1;
    long high = most;
    while (low < high) {
      long middle = low + (high - low) / 2;
      int evaluations = (int) Math.min(middle, Integer.MAX_VALUE);
      if (rule(termination).test(Map.of("EVALUATIONS", evaluations, "COMPUTING_TIME", middle))) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return OptionalLong.of(low);
  }
}
