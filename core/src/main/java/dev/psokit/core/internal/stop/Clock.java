package dev.psokit.core.internal.stop;

import java.time.Duration;
import java.util.OptionalDouble;

/**
 * A run's time, and the share of it that schedules follow.
 *
 * <p>A run with a journal must be able to repeat its points, and so cannot let them depend on the
 * clock directly. Its share is the latest one that was stamped on a result, and the journal stores
 * the stamps. A resumed run has its whole time limit again, in which it goes on from the last
 * stamp.
 */
public final class Clock {
  private final long startedAt = System.nanoTime();
  private final boolean stamps;
  private final double resumedAt;
  private volatile boolean read;
  private volatile long replayNanos;
  private long lastResultAt;
  private double latest;

  /**
   * @param resumedAt the journal's last stamp; empty without a journal
   */
  public Clock(OptionalDouble resumedAt) {
    this.stamps = resumedAt.isPresent();
    this.resumedAt = resumedAt.orElse(0);
  }

  Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - startedAt);
  }

  /** The time that counts towards the limit: all but that of replaying a journal. */
  public long nanos() {
    return System.nanoTime() - startedAt - replayNanos;
  }

  /** Notes that a result has arrived. If it is a journal's, the time since the last one is free. */
  @SuppressWarnings("NonAtomicVolatileUpdate") // Only the run's thread writes it.
  public void arrived(boolean replayed) {
    long now = System.nanoTime() - startedAt;
    replayNanos += replayed ? now - lastResultAt : 0;
    lastResultAt = now;
  }

  /** The share of a time limit that a schedule is to take as spent. */
  double share(long limit) {
    if (!stamps) {
      return now(limit);
    }
    read = true;
    return latest;
  }

  /**
   * The stamp for a result that has just finished; NaN if none is needed. Called from any thread.
   */
  double stamp(long limit) {
    return read ? now(limit) : Double.NaN;
  }

  /** Moves on to the stamp of a result that the run has taken. */
  public void pass(double stamp) {
    latest = stamp > latest ? stamp : latest;
  }

  /** Whether a schedule has followed the stamps. */
  public boolean wasRead() {
    return read;
  }

  private double now(long limit) {
    return Math.min(1, resumedAt + (1 - resumedAt) * (double) nanos() / (double) limit);
  }
}
