package dev.psokit.spark.internal;

import dev.psokit.experiments.study.internal.Cluster;
import org.jspecify.annotations.Nullable;

/** One Spark context for any amount of work, started when the first arrives. */
final class SparkConnection implements Cluster.Connection {
  private final Master master;
  private @Nullable Session session;

  SparkConnection(Master master) {
    this.master = master;
  }

  @Override
  public boolean isLocal() {
    return master.isLocal();
  }

  @Override
  public void make(Cluster.Work work) {
    if (session == null) {
      session = Session.open(master);
    }
    new Dispatcher(session, work).run();
  }

  @Override
  public void close() {
    if (session != null) {
      session.close();
      session = null;
    }
  }
}
