package dev.psokit.core.internal.observe;

import dev.psokit.core.EvaluationListener;
import dev.psokit.core.Progress;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Who follows a run.
 *
 * @param rule stops the run by its progress
 * @param termination stops the run by jMetal's status map
 */
public record Listeners(
    List<Consumer<Progress>> progress,
    List<EvaluationListener> evaluations,
    @Nullable Predicate<Progress> rule,
    @Nullable Predicate<Map<String, Object>> termination) {
  /** Whether a rule of the user's own can end the run. */
  public boolean canStop() {
    return rule != null || termination != null;
  }
}
