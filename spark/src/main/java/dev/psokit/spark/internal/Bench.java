package dev.psokit.spark.internal;

import dev.psokit.core.internal.evaluation.Evaluation;
import dev.psokit.core.problem.ArrayProblem;
import dev.psokit.core.problem.Objective;
import dev.psokit.experiments.study.internal.PackedProblem;
import java.io.Closeable;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.function.BooleanSupplier;
import org.apache.spark.SparkFiles;
import org.jspecify.annotations.Nullable;

/**
 * A run's problem on one executor. It keeps an objective, and so a persistent program, for each
 * task that the executor runs at a time. Thread-safe.
 */
final class Bench implements Serializable, Closeable {
  private static final long serialVersionUID = 1L;

  private final PackedProblem packed;
  private final long noiseSeed;

  /** Empty when it is sent. */
  private final ArrayDeque<Objective> idle = new ArrayDeque<>();

  private transient @Nullable ArrayProblem problem;
  private boolean closed;
  private volatile boolean ended;

  Bench(PackedProblem packed, long noiseSeed) {
    this.packed = packed;
    this.noiseSeed = noiseSeed;
  }

  /**
   * Makes an evaluation, or aborts it once its task is killed or its run has ended. Returns its
   * nanoseconds.
   */
  @SuppressWarnings("try") // The watch works by being open.
  long make(Evaluation evaluation, BooleanSupplier killed) {
    Objective objective = take();
    try (SideWatch watch =
        new SideWatch(
            () -> {
              if (ended || killed.getAsBoolean()) {
                objective.abort();
              }
            })) {
      long start = System.nanoTime();
      evaluation.make(problem(), objective, noiseSeed);
      return System.nanoTime() - start;
    } finally {
      // The driver cannot reach a private folder, and nobody else would remove it.
      evaluation.discardRemains();
      if (killed.getAsBoolean() || !keep(objective)) {
        objective.close();
      }
    }
  }

  private synchronized ArrayProblem problem() {
    if (problem == null) {
      // Spark removes this folder when the application ends.
      problem = packed.unpack(Path.of(SparkFiles.getRootDirectory()));
    }
    return problem;
  }

  private synchronized Objective take() {
    return idle.isEmpty() ? problem().newObjective() : idle.pop();
  }

  private synchronized boolean keep(Objective objective) {
    return !closed && idle.add(objective);
  }

  /** Aborts the evaluations that a cancelled run has left behind, and closes. */
  void end() {
    ended = true;
    close();
  }

  /** Closes the idle objectives now, and the others when their evaluations end. */
  @Override
  public synchronized void close() {
    closed = true;
    idle.forEach(Objective::close);
    idle.clear();
  }
}
