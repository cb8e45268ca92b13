package dev.psokit.spark.internal;

import dev.psokit.core.internal.Waiting;
import dev.psokit.core.internal.evaluation.Evaluation;
import dev.psokit.core.internal.evaluation.Evaluator;
import dev.psokit.core.internal.workers.Evaluations;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import org.apache.commons.lang3.SerializationUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.spark.api.java.JavaSparkContext;

/** The driver's side of one run: each evaluation is a job of one task, for which a worker waits. */
final class SparkEvaluations implements Evaluations {
  private static final long POLL_MILLIS = 100;

  /** On Ctrl-C Spark stops itself, and may do so a moment before the run is cancelled. */
  private static final long CANCELLATION_MILLIS = 1000;

  /** Long enough for a few persistent programs to finish at the end of their input. */
  private static final long FAREWELL_MILLIS = 5000;

  /** The first tasks also pay for loading classes, so fewer say nothing of a task's cost. */
  private static final int ENOUGH_TASKS = 200;

  private final Session session;
  private final JavaSparkContext context;
  private final Consumer<String> notices;
  private final Parcel parcel;
  private final ExecutorWatch watch;
  private final CountDownLatch aborted = new CountDownLatch(1);
  private final LongAdder tasks = new LongAdder();
  private final LongAdder taskNanos = new LongAdder();
  private final LongAdder evaluationNanos = new LongAdder();

  SparkEvaluations(Session session, Bench bench, Consumer<String> notices) {
    this.session = session;
    this.context = session.context();
    this.notices = notices;
    session.sendClasses();
    this.parcel =
        new Parcel(UUID.randomUUID(), context.broadcast(SerializationUtils.serialize(bench)));
    this.watch = ExecutorWatch.ofRun(session, notices);
  }

  @Override
  public void make(Evaluation evaluation, Evaluator.Watcher watcher) {
    long start = System.nanoTime();
    Reply reply;
    try {
      Future<List<byte[]>> job = submit(evaluation);
      try {
        if (!await(job, watcher)) {
          return;
        }
        reply = Reply.of(job.get().get(0));
      } finally {
        if (!job.isDone()) {
          job.cancel(true);
        }
      }
    } catch (InterruptedException e) {
      throw new IllegalStateException("a worker was interrupted", e);
    } catch (ExecutionException e) {
      if (!endedWithSpark()) {
        // Its task has ended one executor after another.
        String cause = ExceptionUtils.getRootCauseMessage(e).lines().findFirst().orElse("");
        evaluation.fail("Spark gave the evaluation up: " + cause);
      }
      return;
    } catch (RuntimeException e) {
      if (endedWithSpark()) {
        return;
      }
      throw e;
    }
    evaluation.copy(reply.madeOrThrow());
    if (evaluation.failure() != null && watcher.cancelled()) {
      evaluation.retract();
    }
    tasks.increment();
    taskNanos.add(System.nanoTime() - start);
    evaluationNanos.add(reply.nanos());
  }

  private Future<List<byte[]>> submit(Evaluation evaluation) {
    return context
        .parallelize(new ArrayList<>(List.of(0)), 1)
        .map(new EvaluationTask(parcel, evaluation))
        .collectAsync();
  }

  /** Whether the job ended before the run was cancelled. */
  private boolean await(Future<?> job, Evaluator.Watcher watcher)
      throws InterruptedException, ExecutionException {
    while (!watcher.cancelled()) {
      watch.check();
      if (ends(job, POLL_MILLIS)) {
        return true;
      }
    }
    return job.isDone();
  }

  private static boolean ends(Future<?> job, long millis)
      throws InterruptedException, ExecutionException {
    try {
      job.get(millis, TimeUnit.MILLISECONDS);
      return true;
    } catch (TimeoutException notYet) {
      return false;
    }
  }

  /** Whether the run is cancelled. Ends it if Spark has stopped for another reason. */
  private boolean endedWithSpark() {
    if (context.sc().isStopped()
        && !Waiting.upTo(CANCELLATION_MILLIS, left -> aborted.await(left, TimeUnit.MILLISECONDS))) {
      throw watch.lost("Spark has stopped");
    }
    return aborted.getCount() == 0;
  }

  @Override
  public void abort() {
    aborted.countDown();
  }

  @Override
  public void close() {
    try (session;
        watch) {
      parcel.forget();
      if (!context.isLocal() && !context.sc().isStopped()) {
        dismissPrograms();
      }
    }
    tellOfCost();
  }

  /** Spark cannot address an executor, but a task for each slot reaches all that are free. */
  private void dismissPrograms() {
    try {
      int slots = session.slots();
      Parcel sent = parcel;
      Future<Void> job =
          context
              .parallelize(new ArrayList<>(Collections.nCopies(slots, 0)), Math.max(1, slots))
              .foreachAsync(any -> sent.forget());
      if (!ends(job, slots == 0 ? 0 : FAREWELL_MILLIS)) {
        job.cancel(true);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (ExecutionException | IllegalStateException sparkIsGoing) {
      // The programs end with their executors, and the run's result must not be lost for this.
    }
  }

  private void tellOfCost() {
    long cost = taskNanos.sum() - evaluationNanos.sum();
    if (tasks.sum() >= ENOUGH_TASKS && cost > evaluationNanos.sum()) {
      notices.accept(
          String.format(
              Locale.ROOT,
              "Spark added %.0f ms to each evaluation, which itself took %.1f ms; workers on one machine may be faster",
              cost / 1e6 / tasks.sum(),
              evaluationNanos.sum() / 1e6 / tasks.sum()));
    }
  }
}
