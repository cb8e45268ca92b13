package dev.psokit.core.internal.run;

import dev.psokit.core.internal.ending.NoiseMean;
import dev.psokit.core.internal.stop.Phase;
import dev.psokit.core.internal.stop.StopRules;
import dev.psokit.core.plugin.Search;
import java.util.OptionalDouble;

/** Under noise, evaluates the result again and again, and makes the mean its value. */
final class MeanStep implements Ending.Step {
  /** A run without a budget is taken to have one of at least this, which gives four draws. */
  private static final long LEAST_BUDGET = 8;

  private final Run run;
  private OptionalDouble standardError = OptionalDouble.empty();

  MeanStep(Run run) {
    this.run = run;
  }

  @Override
  public long reserve() {
    return run.noise().isPresent() ? NoiseMean.draws(run.budget()) : 0;
  }

  @Override
  public void take(Search search, long spared) {
    if (!run.noise().isPresent()) {
      return;
    }
    long budget =
        run.budget() == StopRules.NONE
            ? Math.max(LEAST_BUDGET, run.ledger().evaluations())
            : run.budget();
    int count = (int) NoiseMean.draws(budget);
    if (run.enter(Phase.NOISE_MEAN, count, spared)) {
      NoiseMean.of(run.batches().repeat(run.result(), count)).ifPresent(this::conclude);
    }
    if (standardError.isEmpty()) {
      run.notices()
          .warn(
              "the objective is noisy, but the run ended before its result was evaluated again and again: the value is a single draw, and probably too good");
    }
  }

  private void conclude(NoiseMean mean) {
    run.ledger().conclude(mean.evaluation());
    standardError = mean.standardError();
  }

  OptionalDouble standardError() {
    return standardError;
  }
}
