package dev.psokit.spark.internal;

import dev.psokit.core.internal.workers.Evaluations;
import dev.psokit.core.internal.workers.Remote;
import dev.psokit.experiments.study.internal.PackedProblem;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;

/** A master, and the problem whose evaluations its executors are to make. */
record SparkSite(Master master, PackedProblem problem) implements Remote.Site {
  /** Executors that were asked for together come within a few seconds of each other. */
  private static final Duration SETTLING = Duration.ofSeconds(3);

  private static final long POLL_MILLIS = 100;

  @Override
  public int slots(Consumer<String> notices) {
    Session session = Session.open(master);
    try (ExecutorWatch watch = ExecutorWatch.ofRun(session, notices)) {
      int slots = settled(session, watch);
      notices.accept("Spark offers " + slots + (slots == 1 ? " task slot" : " task slots"));
      session.park();
      return slots;
    } catch (RuntimeException e) {
      session.close();
      throw e;
    }
  }

  private static int settled(Session session, ExecutorWatch watch) {
    int slots = session.slots();
    long changed = System.nanoTime();
    while (!session.isComplete()
        && (slots == 0 || System.nanoTime() - changed < SETTLING.toNanos())) {
      watch.check();
      try {
        Thread.sleep(POLL_MILLIS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException("interrupted while waiting for Spark's executors");
      }
      int now = session.slots();
      changed = now == slots ? changed : System.nanoTime();
      slots = now;
    }
    return Math.max(1, session.slots());
  }

  @Override
  public Evaluations open(long noiseSeed, Consumer<String> notices) {
    Session session = Session.open(master);
    try {
      return new SparkEvaluations(session, new Bench(problem, noiseSeed), notices);
    } catch (RuntimeException e) {
      session.close();
      throw e;
    }
  }
}
