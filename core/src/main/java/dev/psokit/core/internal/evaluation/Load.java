package dev.psokit.core.internal.evaluation;

import java.time.Duration;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;

/** How busy some workers are. Thread-safe. */
public final class Load {
  private final int workers;
  private final AtomicInteger busy = new AtomicInteger();
  private final AtomicLong busyNanos = new AtomicLong();

  /** The load of so many workers; 0 if there are none, or their number is not known. */
  public Load(int workers) {
    this.workers = workers;
  }

  /** Does a worker's work. */
  public void carry(Runnable work) {
    long start = System.nanoTime();
    busy.incrementAndGet();
    try {
      work.run();
    } finally {
      busy.decrementAndGet();
      busyNanos.addAndGet(System.nanoTime() - start);
    }
  }

  public int workers() {
    return workers;
  }

  public int busy() {
    return Math.min(workers, busy.get());
  }

  /** The sum of the times of the work that has finished. */
  public Duration busyTime() {
    return Duration.ofNanos(busyNanos.get());
  }

  /** The share of the workers' time that this work took. */
  public OptionalDouble share(Duration elapsed) {
    return workers == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(
            Math.min(1, busyNanos.get() / (workers * (double) Math.max(1, elapsed.toNanos()))));
  }
}
