package dev.psokit.core.internal.run;

import dev.psokit.core.StopReason;
import dev.psokit.core.internal.extension.Polisher;
import dev.psokit.core.internal.stop.Phase;
import dev.psokit.core.plugin.Search;
import org.jspecify.annotations.Nullable;

/** Lets a local method improve on the result, if the user asked for that. */
final class PolishStep implements Ending.Step {
  /** Enough for some tens of gradients, which is what the local method needs near a minimum. */
  private static final long MOST_PER_VARIABLE = 100;

  /** The search keeps nine tenths of any budget. */
  private static final long BUDGET_DIVISOR = 10;

  private final Run run;
  private final @Nullable Polisher polisher;
  private final long most;
  private boolean converged;

  PolishStep(Run run) {
    this.run = run;
    this.polisher = run.plan().finish().polisher();
    this.most = MOST_PER_VARIABLE * run.problem().numberOfVariables();
  }

  @Override
  public long reserve() {
    return polisher == null ? 0 : Math.min(run.budget() / BUDGET_DIVISOR, most);
  }

  @Override
  public void take(Search search, long spared) {
    Polisher method = polisher;
    StopReason reason = run.judge().reason();
    if (method == null || reason == StopReason.TARGET || reason == StopReason.EXHAUSTED) {
      return;
    }
    double[] start = new double[run.problem().numberOfVariables()];
    run.plan().space().toBox(run.result(), start);
    if (run.enter(run.noise().isPresent() ? Phase.NOISY_POLISH : Phase.POLISH, most, spared)) {
      converged = run.judge().untilStopped(() -> method.polish(search, start));
    }
  }

  boolean converged() {
    return converged;
  }
}
