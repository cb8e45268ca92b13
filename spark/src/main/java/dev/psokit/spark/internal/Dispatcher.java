package dev.psokit.spark.internal;

import dev.psokit.experiments.store.internal.FailureRecord;
import dev.psokit.experiments.store.internal.RunFiles;
import dev.psokit.experiments.store.internal.RunId;
import dev.psokit.experiments.store.internal.RunRecord;
import dev.psokit.experiments.store.internal.RunResult;
import dev.psokit.experiments.study.internal.Job;
import dev.psokit.experiments.study.internal.RunTask;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;

/** The driver's loop: keeps every core supplied with tasks, and stores results as they arrive. */
final class Dispatcher {
  private static final long POLL_MILLISECONDS = 100;

  private final Session session;
  private final JavaSparkContext context;
  private final Parcel parcel;
  private final Job job;
  private final List<RunId> runs;
  private final Batches batches;
  private final List<Wave> waves = new ArrayList<>();
  private final Queue<Integer> suspects = new ArrayDeque<>();
  private final BlockingQueue<Wave.Arrival> arrivals = new LinkedBlockingQueue<>();
  private @Nullable Wave trial;

  Dispatcher(Session session, Parcel parcel, Job job) {
    this.session = session;
    this.context = session.context();
    this.parcel = parcel;
    this.job = job;
    this.runs = job.tasks().stream().map(RunTask::id).toList();
    this.batches = new Batches(runs);
  }

  void run() {
    ExecutorWatch watch = new ExecutorWatch(session, job::notice);
    try {
      session.sendClasses();
      context.setInterruptOnCancel(true);
      Broadcast<byte[]> sent = context.broadcast(parcel.bytes());
      while (!job.isCancelled() && supply(sent)) {
        receive(arrivals.poll(POLL_MILLISECONDS, TimeUnit.MILLISECONDS));
        watch.check();
        List.copyOf(waves).forEach(this::review);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (RuntimeException e) {
      // On Ctrl-C Spark stops itself while the study is being cancelled.
      if (!job.isCancelled()) {
        throw context.sc().isStopped() ? ExecutorWatch.lost("Spark has stopped") : e;
      }
    } finally {
      if (!context.sc().isStopped()) {
        waves.forEach(Wave::cancel);
      }
    }
  }

  /** Submits more tasks if few are waiting. Returns whether any run is still out. */
  private boolean supply(Broadcast<byte[]> sent) {
    if (!suspects.isEmpty() || (trial != null && waves.contains(trial))) {
      if (waves.isEmpty()) {
        trial = submit(sent, List.of(List.of(suspects.remove())));
      }
      return true;
    }
    int cores = context.defaultParallelism();
    while (waves.stream().mapToInt(Wave::awaitedBatches).sum() <= cores) {
      List<List<Integer>> next = batches.take(cores);
      if (next.isEmpty()) {
        break;
      }
      submit(sent, next);
    }
    return !waves.isEmpty();
  }

  private Wave submit(Broadcast<byte[]> sent, List<List<Integer>> indices) {
    List<List<RunId>> ids =
        indices.stream().map(batch -> batch.stream().map(runs::get).toList()).toList();
    Wave wave = new Wave(context, new BatchRunner(parcel.id(), sent, ids), indices, arrivals::add);
    waves.add(wave);
    return wave;
  }

  /** Stores this batch, and all that have come after it. */
  private void receive(Wave.@Nullable Arrival first) {
    for (Wave.Arrival next = first; next != null; next = arrivals.poll()) {
      List<Integer> indices = next.wave().arrived(next.batch());
      for (int i = 0; i < indices.size(); i++) {
        RunResult result = decode(next.results().get(i));
        if (result instanceof RunRecord run) {
          batches.timed(runs.get(indices.get(i)), run.seconds());
        }
        job.store(indices.get(i), result);
      }
    }
  }

  private static RunResult decode(byte[] bytes) {
    return RunFiles.decode(bytes, RunRecord.class)
        .map(RunResult.class::cast)
        .or(() -> RunFiles.decode(bytes, FailureRecord.class))
        .orElseThrow(() -> new IllegalStateException("an executor sent a damaged result"));
  }

  /**
   * Spark gives up a job when one of its tasks keeps ending its executor. The job's runs are then
   * tried one at a time with nothing beside them, so that only the guilty one fails.
   */
  private void review(Wave wave) {
    Optional<Throwable> failure = wave.failure();
    if (failure.isPresent()) {
      if (context.sc().isStopped()) {
        throw ExecutorWatch.lost("Spark has stopped");
      }
      receive(arrivals.poll());
      for (int index : wave.awaitedRuns()) {
        if (wave.equals(trial)) {
          job.store(index, FailureRecord.of(runs.get(index), failure.get()));
        } else {
          suspects.add(index);
        }
      }
    }
    if (failure.isPresent() || wave.awaitedBatches() == 0) {
      waves.remove(wave);
    }
  }
}
