package dev.psokit.spark.internal;

import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** While open, repeats a quick action beside a task whose own thread is at work. */
final class SideWatch implements AutoCloseable {
  /** Soon enough for a cancellation to feel immediate. */
  private static final long PERIOD_MILLIS = 100;

  private static final ScheduledThreadPoolExecutor TIMER = timer();

  private final Future<?> repeats;

  SideWatch(Runnable action) {
    repeats =
        TIMER.scheduleWithFixedDelay(action, PERIOD_MILLIS, PERIOD_MILLIS, TimeUnit.MILLISECONDS);
  }

  private static ScheduledThreadPoolExecutor timer() {
    ScheduledThreadPoolExecutor timer =
        new ScheduledThreadPoolExecutor(
            1,
            task -> {
              Thread thread = new Thread(task, "psokit-task-watch");
              thread.setDaemon(true);
              return thread;
            });
    timer.setRemoveOnCancelPolicy(true);
    return timer;
  }

  @Override
  public void close() {
    repeats.cancel(false);
  }
}
