package dev.psokit.experiments.study.internal;

import dev.psokit.core.Optimizer;
import dev.psokit.core.Outcome;
import dev.psokit.core.StopReason;
import dev.psokit.core.internal.jmetal.BoxedProblem;
import dev.psokit.core.problem.ArrayProblem;
import dev.psokit.experiments.store.internal.FailureRecord;
import dev.psokit.experiments.store.internal.RunRecord;
import dev.psokit.experiments.store.internal.RunResult;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/** Makes runs, on any number of threads, until it is cancelled. */
final class Workbench {
  private final Set<Optimizer> running = ConcurrentHashMap.newKeySet();
  private volatile boolean cancelled;
  private volatile @Nullable Instance latest;

  private record Instance(SizedProblem family, int number, ArrayProblem problem) {}

  /** Makes one run. Whatever it throws becomes its result; a cancelled run has none. */
  Optional<RunResult> attempt(RunTask task) {
    RunResult result;
    try {
      DoubleProblem problem = problem(task);
      ArrayProblem arrays = BoxedProblem.of(problem);
      Optimizer.Builder builder = task.builder(problem);
      Optional<Checkpoints> checkpoints = Checkpoints.of(task, arrays);
      checkpoints.ifPresent(builder::onEvaluation);
      Outcome outcome = run(builder.build());
      result =
          RunRecord.of(
              task.id(), arrays, outcome, checkpoints.map(Checkpoints::errors).orElse(List.of()));
    } catch (Throwable thrown) { // A stack overflow or a missing class ends only this run.
      result = FailureRecord.of(task.id(), thrown);
    }
    return cancelled ? Optional.empty() : Optional.of(result);
  }

  /** Ends the current runs and any later ones. */
  void cancel() {
    cancelled = true;
    running.forEach(Optimizer::cancel);
  }

  boolean isCancelled() {
    return cancelled;
  }

  private Outcome run(Optimizer optimizer) {
    running.add(optimizer);
    try {
      if (cancelled) {
        optimizer.cancel();
      }
      optimizer.run();
    } finally {
      running.remove(optimizer);
    }
    if (optimizer.outcome().stopReason() == StopReason.CANCELLED) {
      throw new CancellationException("the run's thread was interrupted");
    }
    return optimizer.outcome();
  }

  /**
   * Neighbouring runs share an instance, whose rotation can cost more than a short run. Only an
   * {@link ArrayProblem} promises to be thread-safe, so any other, and one that only wraps another,
   * is made anew.
   */
  private DoubleProblem problem(RunTask task) {
    Instance known = latest;
    int number = task.id().instance();
    if (known != null && known.number() == number && known.family().equals(task.problem())) {
      return known.problem();
    }
    DoubleProblem problem = task.problem().create(number);
    if (problem instanceof ArrayProblem shared && !(problem instanceof BoxedProblem)) {
      latest = new Instance(task.problem(), number, shared);
    }
    return problem;
  }
}
