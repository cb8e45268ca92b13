package dev.psokit.spark.internal;

import dev.psokit.core.InvalidInputException;
import dev.psokit.experiments.store.internal.ProblemRecord;
import dev.psokit.experiments.store.internal.RunId;
import dev.psokit.experiments.study.internal.Contender;
import dev.psokit.experiments.study.internal.Design;
import dev.psokit.experiments.study.internal.RunTask;
import dev.psokit.experiments.study.internal.SizedProblem;
import dev.psokit.spark.internal.Recipes.Recipe;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.apache.commons.io.input.ClassLoaderObjectInputStream;
import org.apache.commons.lang3.SerializationException;
import org.apache.commons.lang3.SerializationUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;

/**
 * A study's algorithms and problems, sent to each executor once.
 *
 * @param bytes already serialised, so that the serialiser that Spark is set to does not matter
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
record Parcel(UUID id, byte[] bytes) {
  private static final Map<UUID, Contents> OPENED = new ConcurrentHashMap<>();

  /** The recipes, and what an executor has made from them so far. Thread-safe. */
  static final class Contents implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Map<String, Recipe<Contender>> algorithms = new HashMap<>();
    private final Map<List<?>, Recipe<SizedProblem>> problems = new HashMap<>();
    private final Map<String, Contender> madeAlgorithms = new ConcurrentHashMap<>();
    private final Map<List<?>, SizedProblem> madeProblems = new ConcurrentHashMap<>();

    RunTask task(RunId id) {
      return new RunTask(
          id,
          make(id.algorithm(), algorithms, madeAlgorithms),
          make(List.of(id.problem(), id.dimension()), problems, madeProblems));
    }

    private static <K, T> T make(K key, Map<K, Recipe<T>> recipes, Map<K, T> made) {
      return made.computeIfAbsent(key, any -> Objects.requireNonNull(recipes.get(key)).get());
    }
  }

  /** Refuses a study that holds an object which cannot be sent. */
  static Parcel of(Design design, boolean local) {
    Contents contents = new Contents();
    design.contenders().forEach(next -> contents.algorithms.put(next.label(), Recipes.of(next)));
    for (int i = 0; i < design.problems().size(); i++) {
      ProblemRecord stored = design.manifest().problems().get(i);
      contents.problems.put(
          List.of(stored.name(), stored.dimension()),
          Recipes.of(design.problems().get(i), stored.definition(), local));
    }
    try {
      return new Parcel(UUID.randomUUID(), SerializationUtils.serialize(contents));
    } catch (SerializationException e) {
      throw new InvalidInputException(
          "the study cannot be sent to Spark (%s); make that Serializable, or use a problem class"
              .formatted(ExceptionUtils.getRootCauseMessage(e)),
          e);
    }
  }

  /** The contents of a parcel, read once in each JVM with the task's class loader. */
  static Contents open(UUID id, Supplier<byte[]> bytes) {
    return OPENED.computeIfAbsent(
        id,
        any -> {
          ClassLoader loader = Thread.currentThread().getContextClassLoader();
          try (ClassLoaderObjectInputStream in =
              new ClassLoaderObjectInputStream(loader, new ByteArrayInputStream(bytes.get()))) {
            return (Contents) in.readObject();
          } catch (IOException | ClassNotFoundException e) {
            throw new IllegalStateException("the executor cannot read the study", e);
          }
        });
  }

  /** Frees what a local executor has opened. */
  static void forget(UUID id) {
    OPENED.remove(id);
  }
}
