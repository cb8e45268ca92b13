package dev.psokit.spark.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.apache.commons.io.input.ClassLoaderObjectInputStream;
import org.apache.spark.broadcast.Broadcast;

/** What makes a study's runs, or a run's evaluations, sent to each executor once. */
record Parcel(UUID id, Broadcast<byte[]> bytes) implements Serializable {
  /** An executor may not be told when the work ends, so it keeps only the latest few. */
  private static final int KEPT = 4;

  private static final Map<UUID, Object> OPENED = new LinkedHashMap<>();

  /** The contents, read once in each JVM. */
  <T> T open(Class<T> kind) {
    synchronized (OPENED) {
      if (!OPENED.containsKey(id) && OPENED.size() == KEPT) {
        remove(OPENED.keySet().iterator().next()).ifPresent(Bench::close);
      }
      return kind.cast(OPENED.computeIfAbsent(id, any -> read(bytes.value())));
    }
  }

  /** Reads an object with the thread's class loader, which has the user's jars. */
  static Object read(byte[] serialised) {
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    try (ClassLoaderObjectInputStream in =
        new ClassLoaderObjectInputStream(loader, new ByteArrayInputStream(serialised))) {
      return in.readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException(
          "the driver and an executor cannot read each other's objects; remove any other release of PSOKit from the executor's class path",
          e);
    }
  }

  /** Frees what this JVM has opened, once the work has ended. */
  void forget() {
    remove(id).ifPresent(Bench::end);
  }

  private static Optional<Bench> remove(UUID parcel) {
    synchronized (OPENED) {
      return OPENED.remove(parcel) instanceof Bench bench ? Optional.of(bench) : Optional.empty();
    }
  }
}
