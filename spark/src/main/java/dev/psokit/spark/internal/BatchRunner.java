package dev.psokit.spark.internal;

import dev.psokit.experiments.store.internal.FailureRecord;
import dev.psokit.experiments.store.internal.RunFiles;
import dev.psokit.experiments.store.internal.RunId;
import dev.psokit.experiments.store.internal.RunResult;
import dev.psokit.experiments.study.internal.Workbench;
import java.util.List;
import java.util.UUID;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.broadcast.Broadcast;

/** What an executor does: makes one of a job's batches, and returns each result as its file. */
final class BatchRunner implements Function<Integer, byte[][]> {
  private static final long serialVersionUID = 1L;

  private final UUID id;
  private final Broadcast<byte[]> parcel;
  private final List<List<RunId>> batches;

  BatchRunner(UUID id, Broadcast<byte[]> parcel, List<List<RunId>> batches) {
    this.id = id;
    this.parcel = parcel;
    this.batches = batches;
  }

  @Override
  public byte[][] call(Integer batch) {
    Workbench workbench = new Workbench();
    return batches.get(batch).stream()
        .map(run -> RunFiles.encode(attempt(workbench, run)))
        .toArray(byte[][]::new);
  }

  private RunResult attempt(Workbench workbench, RunId run) {
    // Outside the try: if the parcel does not arrive, Spark should try the task again.
    Parcel.Contents contents = Parcel.open(id, parcel::value);
    RunResult result;
    try {
      result = workbench.attempt(contents.task(run)).orElseThrow();
    } catch (RuntimeException | LinkageError e) {
      result = FailureRecord.of(run, e);
    }
    // A run that Spark interrupted has not failed, and an objective's own interrupt ends here.
    TaskContext.get().killTaskIfInterrupted();
    Thread.interrupted();
    return result;
  }
}
