package dev.psokit.core.internal.workers;

import dev.psokit.core.internal.evaluation.Evaluation;
import dev.psokit.core.internal.evaluation.Evaluator;
import dev.psokit.core.internal.jmetal.BoxedProblem;
import dev.psokit.core.internal.jmetal.Results;
import dev.psokit.core.problem.ArrayProblem;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.util.evaluator.SolutionListEvaluator;

/**
 * Evaluates by a jMetal {@link SolutionListEvaluator}, which gets all that was submitted when a
 * result is wanted.
 */
final class ListEvaluator implements Evaluator {
  private final ArrayProblem problem;
  private final SolutionListEvaluator<Solution<?>> evaluator;
  private final List<Evaluation> submitted = new ArrayList<>();
  private final Queue<Evaluation> ended = new ArrayDeque<>();
  private Problem<Solution<?>> given;
  private boolean first = true;

  @SuppressWarnings("unchecked") // It is given solutions of the problem's own kind.
  ListEvaluator(
      ArrayProblem problem, long seed, SolutionListEvaluator<? extends Solution<?>> evaluator) {
    this.problem = problem;
    this.evaluator = (SolutionListEvaluator<Solution<?>>) evaluator;
    this.given = new GuardedProblem(problem, Objectives.noiseSeed(seed));
  }

  @Override
  public void submit(Evaluation evaluation, Watcher watcher) {
    submitted.add(evaluation);
  }

  @Override
  public @Nullable Evaluation next(Watcher watcher) {
    if (ended.isEmpty() && !submitted.isEmpty()) {
      List<Evaluation> batch = List.copyOf(submitted);
      submitted.clear();
      if (!watcher.abandoned()) {
        evaluate(batch);
        batch.forEach(watcher::done);
      }
      ended.addAll(batch);
    }
    return ended.poll();
  }

  private void evaluate(List<Evaluation> batch) {
    // A distributed evaluator returns copies, so the list that was passed in is not read again.
    List<Solution<?>> evaluated = first ? tryGuarded(batch) : send(batch);
    if (evaluated.size() != batch.size()) {
      throw new IllegalStateException(
          "the evaluator returned " + evaluated.size() + " solutions for " + batch.size());
    }
    for (int i = 0; i < batch.size(); i++) {
      complete(batch.get(i), evaluated.get(i));
    }
  }

  /** An evaluator that casts the problem to its class gets the problem itself from then on. */
  @SuppressWarnings("unchecked")
  private List<Solution<?>> tryGuarded(List<Evaluation> batch) {
    first = false;
    try {
      return send(batch);
    } catch (ClassCastException e) {
      given =
          problem instanceof BoxedProblem boxed
              ? boxed.source()
              : (Problem<Solution<?>>) (Problem<?>) problem;
      return send(batch);
    }
  }

  private List<Solution<?>> send(List<Evaluation> batch) {
    List<Solution<?>> solutions = new ArrayList<>();
    for (Evaluation evaluation : batch) {
      Solution<?> solution = Results.blank(problem, evaluation.point());
      if (!(problem instanceof BoxedProblem)) {
        solution.attributes().put(GuardedProblem.KEY, evaluation);
      }
      solutions.add(solution);
    }
    return evaluator.evaluate(solutions, given);
  }

  private void complete(Evaluation evaluation, Solution<?> solution) {
    Object left = solution.attributes().remove(GuardedProblem.KEY);
    Evaluation made = left instanceof Evaluation one && one.isDone() ? one : null;
    if (made != null && made.failure() != null) {
      evaluation.copy(made);
      return;
    }
    Results.complete(
        problem, evaluation, left instanceof Solution<?> returned ? returned : solution);
    if (made != null) {
      evaluation.deviate(made.equalities(), made.residuals());
      evaluation.leave(made.remains());
      if (!made.notes().outputs().isEmpty()) {
        evaluation.note(made.notes());
      }
    }
  }
}
