package dev.psokit.experiments.study.internal;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.Limits;
import dev.psokit.core.problem.ArrayProblem;
import dev.psokit.experiments.store.internal.RunResult;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Makes chosen runs, on threads or on Spark, and stores nothing. One thread sets it up and calls
 * {@link #run}, as often as it likes; any thread may cancel it. Closing ends its Spark context.
 */
public final class TaskRunner implements AutoCloseable {
  private final Workbench workbench = new Workbench();
  private final Set<SizedProblem> asked = new HashSet<>();
  private int threads = Runtime.getRuntime().availableProcessors();
  private Cluster.@Nullable Connection cluster;
  private Workload workload =
      new Workload(
          notice -> System.getLogger("dev.psokit").log(System.Logger.Level.WARNING, notice));

  /** Makes this many runs at a time, in place of one for each processor. */
  public TaskRunner threads(int count) {
    threads = (int) Limits.check("threads", count, 1, Limits.WORKERS);
    return this;
  }

  /** Makes the runs on Spark. Refuses a master that cannot be used. */
  public TaskRunner spark(String master) {
    cluster =
        ServiceLoader.load(Cluster.class)
            .findFirst()
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "Spark is not on the class path; add dev.psokit:psokit-spark"))
            .connect(master);
    return this;
  }

  /** Takes the warnings, in place of the JDK's logger. A {@link Workload} also follows the runs. */
  public TaskRunner onNotice(Consumer<String> listener) {
    workload = listener instanceof Workload given ? given : new Workload(listener);
    return this;
  }

  /** Refuses now what {@link #run} could not send to Spark. */
  public void check(Collection<Contender> contenders, Collection<SizedProblem> problems) {
    if (cluster != null) {
      Shipment.pack(contenders, problems, cluster.isLocal());
    }
  }

  /**
   * Returns when every run has ended, or after a cancellation or an interrupt. Within one call a
   * label means one algorithm, and a name and dimension one problem.
   *
   * @param sink takes each task's index and result, from several threads at once
   */
  public void run(List<RunTask> tasks, BiConsumer<Integer, RunResult> sink) {
    if (tasks.isEmpty() || isCancelled()) {
      return;
    }
    List<SizedProblem> problems = tasks.stream().map(RunTask::problem).distinct().toList();
    if (tasks.size() > 1 && (cluster != null || threads > 1)) {
      problems.stream().filter(asked::add).forEach(this::warnOfSharing);
    }
    workload.expect(tasks);
    BiConsumer<Integer, RunResult> counted = sink.andThen((run, result) -> workload.end(run));
    if (cluster == null) {
      new LocalThreads(tasks, counted, workbench, workload).run(threads);
    } else {
      List<Contender> contenders = tasks.stream().map(RunTask::contender).distinct().toList();
      cluster.make(
          new RemoteWork(
              Shipment.pack(contenders, problems, cluster.isLocal()), tasks, counted, this));
    }
    if (Thread.currentThread().isInterrupted()) {
      cancel();
    }
  }

  private void warnOfSharing(SizedProblem problem) {
    if (problem.create(1) instanceof ArrayProblem first) {
      first
          .concurrencyCaveat()
          .ifPresent(
              caveat ->
                  notice(
                      "runs on "
                          + problem.plugin().name()
                          + " are made at the same time, unless the study has one thread: "
                          + caveat));
    }
  }

  /** Notes how far a run on a cluster has come. */
  void advance(int run, double share) {
    workload.follow(run, () -> share);
  }

  /** Tells the user something, in one line. */
  public void notice(String line) {
    workload.accept(line);
  }

  /** Drops the runs in progress and starts no more. */
  public void cancel() {
    workbench.cancel();
  }

  public boolean isCancelled() {
    return workbench.isCancelled();
  }

  @Override
  public void close() {
    if (cluster != null) {
      cluster.close();
    }
  }
}
