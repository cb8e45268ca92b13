package dev.psokit.spark.internal;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.SparkFiles;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.Function;

/** What an executor does: makes one of a job's batches, and returns each result as its file. */
final class BatchRunner implements Function<Integer, byte[][]> {
  private static final long serialVersionUID = 1L;

  private final Parcel parcel;
  private final List<List<Serializable>> batches;

  BatchRunner(Parcel parcel, List<List<Serializable>> batches) {
    this.parcel = parcel;
    this.batches = batches;
  }

  @Override
  public byte[][] call(Integer batch) {
    return batches.get(batch).stream().map(this::make).toArray(byte[][]::new);
  }

  private byte[] make(Serializable ticket) {
    // Spark removes this folder when the application ends.
    byte[] result = parcel.open().make(ticket, Path.of(SparkFiles.getRootDirectory()));
    // A run that Spark interrupted has not failed, and an objective's own interrupt ends here.
    TaskContext.get().killTaskIfInterrupted();
    Thread.interrupted();
    return result;
  }
}
