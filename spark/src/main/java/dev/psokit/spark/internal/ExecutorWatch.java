package dev.psokit.spark.internal;

import dev.psokit.core.InvalidInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apache.spark.ExecutorLostFailure;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;

/** Says when executors are lost, and ends the wait for them, which Spark never would. */
final class ExecutorWatch extends SparkListener implements AutoCloseable {
  private static final String SETTING = "spark.psokit.executorTimeout";
  private static final long NOTICE_SECONDS = 20;

  private final Session session;
  private final Consumer<String> notices;
  private final String work;
  private final String kept;
  private final long timeoutSeconds;
  private long lastSeen = System.nanoTime();
  private final Set<String> lost = ConcurrentHashMap.newKeySet();
  private int lossesTold;
  private boolean told;

  static ExecutorWatch ofStudy(Session session, Consumer<String> notices) {
    return new ExecutorWatch(session, notices, "runs", "finished runs are kept");
  }

  static ExecutorWatch ofRun(Session session, Consumer<String> notices) {
    return new ExecutorWatch(
        session, notices, "evaluations", "a journal keeps the finished evaluations");
  }

  private ExecutorWatch(Session session, Consumer<String> notices, String work, String kept) {
    this.work = work;
    this.kept = kept;
    this.session = session;
    this.notices = notices;
    try {
      this.timeoutSeconds = session.context().getConf().getTimeAsSeconds(SETTING, "120s");
    } catch (NumberFormatException e) {
      throw new InvalidInputException(SETTING + " must be a time such as 120s or 10min", e);
    }
    session.context().sc().addSparkListener(this);
  }

  /** An executor counts as lost only if a task went with it. Dynamic allocation takes idle ones. */
  @Override
  public void onTaskEnd(SparkListenerTaskEnd task) {
    if (task.reason() instanceof ExecutorLostFailure failure) {
      lost.add(failure.execId());
    }
  }

  @Override
  public void close() {
    session.context().sc().removeSparkListener(this);
  }

  /** The end of work whose cluster has gone. */
  UncheckedIOException lost(String cause) {
    String message = cause + "; " + kept + ", so check the cluster and run it again";
    return new UncheckedIOException(message, new IOException(cause));
  }

  synchronized void check() {
    for (; lossesTold < lost.size(); lossesTold++) {
      notices.accept("Spark lost an executor; its unfinished " + work + " are made again");
    }
    if (session.executors() > 0) {
      lastSeen = System.nanoTime();
      told = false;
      return;
    }
    long waited = TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - lastSeen);
    if (waited >= timeoutSeconds) {
      throw lost("Spark has had no executor for " + timeoutSeconds + " s (" + SETTING + ")");
    }
    if (waited >= NOTICE_SECONDS && !told) {
      told = true;
      notices.accept("waiting for Spark to offer an executor; are its workers running and free?");
    }
  }
}
