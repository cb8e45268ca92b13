package dev.psokit.core.internal.workers;

import dev.psokit.core.internal.Seeds;
import dev.psokit.core.internal.evaluation.Evaluation;
import dev.psokit.core.internal.evaluation.Evaluator;
import dev.psokit.core.problem.ArrayProblem;
import dev.psokit.core.problem.Objective;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/** A problem's objectives for one run: one for each evaluation in flight. It evaluates in turn. */
public final class Objectives implements Evaluator, Evaluations {
  private final ArrayProblem problem;
  private final long noiseSeed;
  private final Queue<Objective> idle = new ConcurrentLinkedQueue<>();
  private final Queue<Objective> all = new ConcurrentLinkedQueue<>();
  private final Queue<Evaluation> waiting = new ArrayDeque<>();

  public Objectives(ArrayProblem problem, long seed) {
    this.problem = problem;
    this.noiseSeed = noiseSeed(seed);
    idle.add(newObjective());
  }

  static long noiseSeed(long seed) {
    return Seeds.mix(seed, "noise");
  }

  /** The objective of a run that has no workers. */
  public Objective first() {
    return all.element();
  }

  @Override
  public void submit(Evaluation evaluation, Watcher watcher) {
    waiting.add(evaluation);
  }

  @Override
  public @Nullable Evaluation next(Watcher watcher) {
    Evaluation next = waiting.poll();
    try {
      if (next != null && !watcher.abandoned()) {
        make(next, watcher);
        if (next.isDone()) {
          watcher.done(next);
        }
      }
      return next;
    } catch (RuntimeException | Error e) {
      waiting.clear();
      throw e;
    }
  }

  @Override
  public void make(Evaluation evaluation, Watcher watcher) {
    Objective free = idle.poll();
    Objective objective = free == null ? newObjective() : free;
    try {
      if (watcher.cancelled()) {
        return; // An objective made just now has missed the abort.
      }
      evaluation.make(problem, objective, noiseSeed);
    } finally {
      idle.add(objective);
    }
    if (evaluation.failure() != null && watcher.cancelled()) {
      evaluation.retract();
    }
  }

  private Objective newObjective() {
    Objective objective = problem.newObjective();
    all.add(objective);
    return objective;
  }

  @Override
  public void abort() {
    all.forEach(Objective::abort);
  }

  @Override
  public void close() {
    all.forEach(Objective::close);
  }
}
