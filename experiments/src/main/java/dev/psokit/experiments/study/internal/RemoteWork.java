package dev.psokit.experiments.study.internal;

import dev.psokit.experiments.store.internal.FailureRecord;
import dev.psokit.experiments.store.internal.RunFiles;
import dev.psokit.experiments.store.internal.RunId;
import dev.psokit.experiments.store.internal.RunRecord;
import dev.psokit.experiments.store.internal.RunResult;
import java.io.Serializable;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;

/** Some runs as a {@link Cluster} takes them. */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
record RemoteWork(
    byte[] maker, List<RunTask> tasks, BiConsumer<Integer, RunResult> sink, TaskRunner runner)
    implements Cluster.Work {
  @Override
  public int size() {
    return tasks.size();
  }

  @Override
  public Serializable ticket(int run) {
    return new Shipment.Ticket(tasks.get(run).id(), tasks.get(run).stopAtError());
  }

  @Override
  public Object kind(int run) {
    RunId id = tasks.get(run).id();
    return List.of(id.algorithm(), id.problem(), id.dimension());
  }

  @Override
  public void advance(int run, double share) {
    runner.advance(run, share);
  }

  @Override
  public OptionalDouble store(int run, byte[] bytes) {
    RunResult result =
        RunFiles.decode(bytes)
            .orElseThrow(() -> new IllegalStateException("an executor sent a damaged result"));
    sink.accept(run, result);
    return result instanceof RunRecord finished
        ? OptionalDouble.of(finished.seconds())
        : OptionalDouble.empty();
  }

  @Override
  public void fail(int run, Throwable cause) {
    sink.accept(run, FailureRecord.of(tasks.get(run).id(), cause));
  }

  @Override
  public boolean isCancelled() {
    return runner.isCancelled();
  }

  @Override
  public void notice(String line) {
    runner.notice(line);
  }
}
