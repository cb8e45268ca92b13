package dev.psokit.core.internal.gate;

import dev.psokit.core.internal.BoxedProblem;
import java.util.ArrayList;
import java.util.List;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.evaluator.SolutionListEvaluator;

/** Evaluates by a jMetal {@link SolutionListEvaluator}, a whole batch at a time. */
final class ListEvaluator implements Evaluator {
  private final SearchSpace space;
  private final SolutionListEvaluator<DoubleSolution> evaluator;
  private final DoubleSolution template;

  ListEvaluator(SearchSpace space, SolutionListEvaluator<DoubleSolution> evaluator) {
    this.space = space;
    this.evaluator = evaluator;
    this.template = space.source().createSolution();
  }

  @Override
  public void evaluate(List<Evaluation> batch, Watcher watcher) {
    if (watcher.abandoned()) {
      return;
    }
    List<DoubleSolution> solutions = new ArrayList<>();
    for (Evaluation evaluation : batch) {
      DoubleSolution solution = (DoubleSolution) template.copy();
      solutions.add(space.fill(solution, evaluation.point(), Double.NaN, evaluation.constraints()));
    }
    // A distributed evaluator returns copies, so the list that was passed in is not read again.
    List<DoubleSolution> evaluated = evaluator.evaluate(solutions, space.source());
    if (evaluated.size() != batch.size()) {
      throw new IllegalStateException(
          "the evaluator returned " + evaluated.size() + " solutions for " + batch.size());
    }
    for (int i = 0; i < batch.size(); i++) {
      Evaluation evaluation = batch.get(i);
      double[] constraints = evaluation.constraints();
      double minimised = BoxedProblem.read(evaluated.get(i), constraints);
      evaluation.succeed(space.problem().goal().signed(minimised), constraints);
      watcher.done(evaluation);
    }
  }
}
