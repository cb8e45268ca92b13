package dev.psokit.spark.internal;

import dev.psokit.experiments.study.internal.Cluster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import org.apache.commons.io.input.ClassLoaderObjectInputStream;
import org.apache.spark.broadcast.Broadcast;

/** What makes a study's runs, sent to each executor once. */
record Parcel(UUID id, Broadcast<byte[]> bytes) implements Serializable {
  /** An executor is not told when a study ends, so it keeps only the latest few. */
  private static final int KEPT = 4;

  private static final Map<UUID, Cluster.Maker> OPENED = new LinkedHashMap<>();

  /** The contents, read once in each JVM with the task's class loader. */
  Cluster.Maker open() {
    synchronized (OPENED) {
      if (!OPENED.containsKey(id) && OPENED.size() == KEPT) {
        OPENED.remove(OPENED.keySet().iterator().next());
      }
      return OPENED.computeIfAbsent(id, any -> read());
    }
  }

  private Cluster.Maker read() {
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    try (ClassLoaderObjectInputStream in =
        new ClassLoaderObjectInputStream(loader, new ByteArrayInputStream(bytes.value()))) {
      return (Cluster.Maker) in.readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException(
          "the executor cannot read the study; remove any other release of PSOKit from its class path",
          e);
    }
  }

  /** Frees what a local executor has opened. */
  void forget() {
    synchronized (OPENED) {
      OPENED.remove(id);
    }
  }
}
