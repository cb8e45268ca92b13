package dev.psokit.spark.internal;

import dev.psokit.core.InvalidInputException;
import dev.psokit.experiments.study.internal.Cluster;

/** Spark as a {@link Cluster}. It names no class of Spark's, so that it can say they are absent. */
public final class SparkCluster implements Cluster {
  @Override
  public Connection connect(String master) {
    if (getClass().getResource("/org/apache/spark/SparkContext.class") == null) {
      throw new InvalidInputException(
          "Spark is not on the class path; add org.apache.spark:spark-core_2.13");
    }
    return new SparkConnection(Master.of(master));
  }
}
