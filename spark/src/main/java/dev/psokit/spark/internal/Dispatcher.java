package dev.psokit.spark.internal;

import dev.psokit.experiments.study.internal.Cluster;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/** The driver's loop: keeps every core supplied with tasks, and stores results as they arrive. */
final class Dispatcher {
  private static final long POLL_MILLISECONDS = 100;
  private static final String INTERRUPTS = "spark.job.interruptOnCancel";

  private final Session session;
  private final JavaSparkContext context;
  private final Cluster.Work work;
  private final BatchCutter batches;
  private final ExecutorWatch watch;
  private final RunShares shares;
  private final List<Wave> waves = new ArrayList<>();
  private final Queue<Integer> suspects = new ArrayDeque<>();
  private final BlockingQueue<Wave.Arrival> arrivals = new LinkedBlockingQueue<>();
  private @Nullable Wave trial;

  Dispatcher(Session session, Cluster.Work work) {
    this.session = session;
    this.context = session.context();
    this.work = work;
    this.batches = new BatchCutter(work.size(), work::kind);
    this.watch = ExecutorWatch.ofStudy(session, work::notice);
    this.shares = new RunShares(context.sc());
  }

  void run() {
    String interrupts = context.getLocalProperty(INTERRUPTS);
    try (watch;
        shares) {
      session.sendClasses();
      context.setLocalProperty(INTERRUPTS, "true");
      dispatch(new Parcel(UUID.randomUUID(), context.broadcast(work.maker())));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (RuntimeException e) {
      // On Ctrl-C Spark stops itself while the study is being cancelled.
      if (!work.isCancelled()) {
        throw context.sc().isStopped() ? watch.lost("Spark has stopped") : e;
      }
    } finally {
      context.setLocalProperty(INTERRUPTS, interrupts);
      if (!context.sc().isStopped()) {
        waves.forEach(Wave::cancel);
      }
    }
  }

  private void dispatch(Parcel parcel) throws InterruptedException {
    try {
      while (!work.isCancelled() && supply(parcel)) {
        receive(arrivals.poll(POLL_MILLISECONDS, TimeUnit.MILLISECONDS));
        watch.check();
        List.copyOf(waves).forEach(this::review);
        // Spark starts tasks in the order in which they were submitted.
        waves.stream()
            .flatMap(Wave::leadingRuns)
            .limit(session.slots())
            .forEach(run -> work.advance(run, shares.of(run)));
      }
    } finally {
      parcel.forget();
    }
  }

  /** Submits more tasks if few are waiting. Returns whether any run is still out. */
  private boolean supply(Parcel sent) {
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

  private Wave submit(Parcel sent, List<List<Integer>> indices) {
    List<List<BatchRunner.Order>> orders =
        indices.stream()
            .map(
                batch ->
                    batch.stream()
                        .map(run -> new BatchRunner.Order(run, work.ticket(run)))
                        .toList())
            .toList();
    Wave wave =
        new Wave(context, new BatchRunner(sent, shares.gauge(), orders), indices, arrivals::add);
    waves.add(wave);
    return wave;
  }

  /** Stores this batch, and all that have come after it. */
  private void receive(Wave.@Nullable Arrival first) {
    for (Wave.Arrival next = first; next != null; next = arrivals.poll()) {
      List<Integer> indices = next.wave().arrived(next.batch());
      for (int i = 0; i < indices.size(); i++) {
        int run = indices.get(i);
        work.store(run, next.results().get(i)).ifPresent(seconds -> batches.timed(run, seconds));
      }
    }
  }

  /**
   * Spark gives up a job when one of its tasks keeps ending its executor. The job's runs are then
   * tried one at a time with nothing beside them, so that only the guilty one fails.
   */
  private void review(Wave wave) {
    Optional<Throwable> failure = wave.failure();
    if (failure.isPresent()) {
      if (context.sc().isStopped()) {
        throw watch.lost("Spark has stopped");
      }
      receive(arrivals.poll());
      for (int index : wave.awaitedRuns()) {
        if (wave.equals(trial)) {
          work.fail(index, failure.get());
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
