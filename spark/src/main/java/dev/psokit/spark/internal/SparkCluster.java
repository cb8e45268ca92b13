package dev.psokit.spark.internal;

import dev.psokit.core.InvalidInputException;
import dev.psokit.experiments.study.internal.Cluster;
import dev.psokit.experiments.study.internal.Design;
import dev.psokit.experiments.study.internal.Job;
import java.util.function.Consumer;

/** Spark as a {@link Cluster}. It names no class of Spark's, so that it can say they are absent. */
public final class SparkCluster implements Cluster {
  @Override
  public Consumer<Job> prepare(String master, Design design) {
    if (getClass().getResource("/org/apache/spark/SparkContext.class") == null) {
      throw new InvalidInputException(
          "Spark is not on the class path; add org.apache.spark:spark-core_2.13");
    }
    Master checked = Master.of(master);
    Parcel parcel = Parcel.of(design, checked.isLocal());
    return job -> {
      try (Session session = Session.open(checked)) {
        new Dispatcher(session, parcel, job).run();
      } finally {
        Parcel.forget(parcel.id());
      }
    };
  }
}
