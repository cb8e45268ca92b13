package dev.psokit.experiments.tune.internal;

import dev.psokit.core.internal.Limits;
import dev.psokit.experiments.study.StudyRunner;
import dev.psokit.experiments.study.internal.TaskRunner;
import java.util.List;
import java.util.Optional;

/** Where a tuning's runs are made, first the races' and then the test's. Thread-safe. */
public final class Machines {
  private int threads = Runtime.getRuntime().availableProcessors();
  private Optional<String> master = Optional.empty();
  private Runnable stop = () -> {};
  private boolean cancelled;

  /** Makes this many runs at a time. */
  public synchronized void threads(int count) {
    threads = (int) Limits.check("threads", count, 1, Limits.WORKERS);
  }

  /** Makes the runs on Spark. */
  public synchronized void spark(String url) {
    master = Optional.of(url);
  }

  /** Cancels the current runner, and any later one. */
  public synchronized void cancel() {
    cancelled = true;
    stop.run();
  }

  /** Refuses a master that cannot be used, or a plan that cannot be sent to it. */
  synchronized TaskRunner forRaces(Plan plan) {
    TaskRunner runner = new TaskRunner().threads(threads);
    master.ifPresent(runner::spark);
    runner.check(
        List.of(plan.contender(FinalTest.DEFAULTS, plan.space().defaults())),
        plan.schedule().problems());
    watch(runner::cancel);
    return runner;
  }

  synchronized StudyRunner forTest(StudyRunner runner) {
    runner.threads(threads);
    master.ifPresent(runner::spark);
    watch(runner::cancel);
    return runner;
  }

  private void watch(Runnable cancel) {
    stop = cancel;
    if (cancelled) {
      cancel.run();
    }
  }
}
