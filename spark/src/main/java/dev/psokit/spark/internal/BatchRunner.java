package dev.psokit.spark.internal;

import dev.psokit.core.internal.run.Onlooker;
import dev.psokit.experiments.study.internal.Cluster;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.SparkFiles;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.util.DoubleAccumulator;

/** What an executor does: makes one of a job's batches, and returns each result as its file. */
final class BatchRunner implements Function<Integer, byte[][]> {
  private static final long serialVersionUID = 1L;

  private final Parcel parcel;
  private final DoubleAccumulator gauge;
  private final List<List<Order>> batches;

  /** A run's index, and what is needed to make it. */
  record Order(int run, Serializable ticket) implements Serializable {}

  BatchRunner(Parcel parcel, DoubleAccumulator gauge, List<List<Order>> batches) {
    this.parcel = parcel;
    this.gauge = gauge;
    this.batches = batches;
  }

  @Override
  public byte[][] call(Integer batch) {
    return batches.get(batch).stream().map(this::make).toArray(byte[][]::new);
  }

  @SuppressWarnings("try") // The watch works by being open.
  private byte[] make(Order order) {
    // Spark removes this folder when the application ends.
    Path scratch = Path.of(SparkFiles.getRootDirectory());
    Onlooker onlooker = new Onlooker();
    byte[] result;
    try (SideWatch watch =
        new SideWatch(() -> RunShares.report(gauge, order.run(), onlooker.share()))) {
      result = onlooker.watch(() -> parcel.open(Cluster.Maker.class).make(order.ticket(), scratch));
    }
    // A run that Spark interrupted has not failed, and an objective's own interrupt ends here.
    TaskContext.get().killTaskIfInterrupted();
    Thread.interrupted();
    return result;
  }
}
