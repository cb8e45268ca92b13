package dev.psokit.experiments.study.internal;

import dev.psokit.core.InvalidInputException;
import dev.psokit.experiments.store.internal.FailureRecord;
import dev.psokit.experiments.store.internal.RunFiles;
import dev.psokit.experiments.store.internal.RunId;
import dev.psokit.experiments.store.internal.RunResult;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.lang3.SerializationException;
import org.apache.commons.lang3.SerializationUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;

/** The algorithms and problems of some runs, as an executor gets them. Thread-safe. */
final class Shipment implements Cluster.Maker {
  private static final long serialVersionUID = 1L;

  private final Map<String, Recipes.Recipe<Contender>> algorithms = new HashMap<>();
  private final Map<List<?>, Recipes.Recipe<SizedProblem>> problems = new HashMap<>();
  private final Map<String, Contender> madeAlgorithms = new ConcurrentHashMap<>();
  private final Map<List<?>, SizedProblem> madeProblems = new ConcurrentHashMap<>();
  private transient @Nullable Workbench workbench;

  /** One run, without what it shares with others. */
  record Ticket(RunId id, double stopAtError) implements Serializable {}

  private Shipment() {}

  /**
   * A serialised shipment, so that the serialiser that the cluster is set to does not matter.
   * Refuses an object that cannot be sent.
   *
   * @param local whether the executor can read the driver's files
   */
  static byte[] pack(
      Collection<Contender> contenders, Collection<SizedProblem> problems, boolean local) {
    Shipment shipment = new Shipment();
    contenders.forEach(next -> shipment.algorithms.put(next.label(), Recipes.of(next)));
    problems.forEach(
        next ->
            shipment.problems.put(
                List.of(next.plugin().name(), next.dimension()), Recipes.of(next, local)));
    try {
      return SerializationUtils.serialize(shipment);
    } catch (SerializationException e) {
      throw new InvalidInputException(
          "the study cannot be sent to Spark (%s); make that Serializable, or use a problem class"
              .formatted(ExceptionUtils.getRootCauseMessage(e)),
          e);
    }
  }

  @Override
  public byte[] make(Serializable ticket, Path scratch) {
    Ticket run = (Ticket) ticket;
    RunId id = run.id();
    RunResult result;
    try {
      Contender contender = made(id.algorithm(), algorithms, madeAlgorithms, scratch);
      SizedProblem problem =
          made(List.of(id.problem(), id.dimension()), problems, madeProblems, scratch);
      result =
          workbench().attempt(new RunTask(id, contender, problem, run.stopAtError())).orElseThrow();
    } catch (RuntimeException | LinkageError e) {
      result = FailureRecord.of(id, e);
    }
    return RunFiles.encode(result);
  }

  private synchronized Workbench workbench() {
    if (workbench == null) {
      workbench = new Workbench();
    }
    return workbench;
  }

  private static <K, T> T made(
      K key, Map<K, Recipes.Recipe<T>> recipes, Map<K, T> made, Path scratch) {
    return made.computeIfAbsent(key, any -> Objects.requireNonNull(recipes.get(key)).make(scratch));
  }
}
