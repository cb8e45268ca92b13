package dev.psokit.spark.internal;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.workers.Remote;
import dev.psokit.core.problem.ArrayProblem;
import dev.psokit.experiments.study.internal.Cluster;
import dev.psokit.experiments.study.internal.PackedProblem;
import org.jspecify.annotations.Nullable;

/**
 * Spark, for studies and for single runs. It names no class of Spark's, so that it can say they are
 * absent.
 */
public final class SparkCluster implements Cluster, Remote {
  @Override
  public Connection connect(String master) {
    return new SparkConnection(checked(master));
  }

  @Override
  public Site reach(String master, ArrayProblem problem, @Nullable String name, int instance) {
    Master checked = checked(master);
    return new SparkSite(checked, PackedProblem.of(problem, name, instance, checked.isLocal()));
  }

  private Master checked(String master) {
    if (getClass().getResource("/org/apache/spark/SparkContext.class") == null) {
      throw new InvalidInputException(
          "Spark is not on the class path; add org.apache.spark:spark-core_2.13");
    }
    return Master.of(master);
  }
}
