package dev.psokit.cli;

import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/**
 * Tells the time since it was opened, several times a second and on a thread of its own, so that
 * progress is shown even while nothing finishes.
 */
final class Ticker implements AutoCloseable {
  /** Often enough for a status line to look alive. */
  private static final long PERIOD_MILLIS = 200;

  private final long start = System.nanoTime();
  private final Consumer<Duration> listener;
  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(Ticker::daemon);
  private boolean closed;

  @SuppressWarnings("FutureReturnValueIgnored") // It ends with the timer.
  Ticker(Consumer<Duration> listener) {
    this.listener = listener;
    timer.scheduleWithFixedDelay(this::tick, PERIOD_MILLIS, PERIOD_MILLIS, TimeUnit.MILLISECONDS);
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "psokit-progress");
    thread.setDaemon(true);
    return thread;
  }

  private synchronized void tick() {
    if (!closed) {
      listener.accept(Duration.ofNanos(System.nanoTime() - start));
    }
  }

  /** Once this returns, the listener is not called again. */
  @Override
  public synchronized void close() {
    closed = true;
    timer.shutdown();
  }
}
