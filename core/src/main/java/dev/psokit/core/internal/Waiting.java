package dev.psokit.core.internal;

import java.util.concurrent.TimeUnit;

/**
 * Waits through interrupts and leaves the flag set. The gate takes an interrupt for a cancellation
 * between iterations, and it must not make the evaluations before that fail.
 */
public final class Waiting {
  private Waiting() {}

  /** Something that can be awaited for a limited time. */
  public interface Event {
    boolean await(long millis) throws InterruptedException;
  }

  /** Whether the event came within the time. */
  public static boolean upTo(long millis, Event event) {
    long start = System.nanoTime();
    boolean interrupted = Thread.interrupted();
    try {
      while (true) {
        long passed = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
        try {
          return event.await(Math.max(1, millis - passed));
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
