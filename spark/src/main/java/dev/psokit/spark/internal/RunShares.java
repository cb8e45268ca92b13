package dev.psokit.spark.internal;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.spark.SparkContext;
import org.apache.spark.scheduler.AccumulableInfo;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerExecutorMetricsUpdate;
import org.apache.spark.util.DoubleAccumulator;
import scala.jdk.javaapi.CollectionConverters;

/**
 * Learns how far a study's runs in progress have come. An executor's heartbeat carries the
 * accumulators of its running tasks, and each task keeps its run's index plus its share in one.
 */
final class RunShares extends SparkListener implements AutoCloseable {
  /** A whole share would read as the next run's index. */
  private static final double MOST = 0.999;

  private final SparkContext context;
  private final DoubleAccumulator gauge;
  private final Map<Integer, Double> shares = new ConcurrentHashMap<>();

  RunShares(SparkContext context) {
    this.context = context;
    this.gauge = context.doubleAccumulator();
    context.addSparkListener(this);
  }

  DoubleAccumulator gauge() {
    return gauge;
  }

  /** Called on an executor, with its task's copy of the gauge. */
  static void report(DoubleAccumulator gauge, int run, double share) {
    gauge.add(run + Math.min(share, MOST) - gauge.sum());
  }

  @Override
  public void onExecutorMetricsUpdate(SparkListenerExecutorMetricsUpdate heartbeat) {
    for (var task : CollectionConverters.asJava(heartbeat.accumUpdates())) {
      for (AccumulableInfo info : CollectionConverters.asJava(task._4())) {
        if (info.id() == gauge.id() && info.update().get() instanceof Double reading) {
          shares.merge(reading.intValue(), reading % 1, Math::max);
        }
      }
    }
  }

  double of(int run) {
    return shares.getOrDefault(run, 0.0);
  }

  @Override
  public void close() {
    context.removeSparkListener(this);
  }
}
