package dev.psokit.core.internal.workers;

import dev.psokit.core.internal.Signs;
import dev.psokit.core.internal.evaluation.Evaluation;
import dev.psokit.core.internal.jmetal.BoxedProblem;
import dev.psokit.core.internal.jmetal.Solutions;
import dev.psokit.core.problem.ArrayProblem;
import dev.psokit.core.problem.EvaluationFailedException;
import dev.psokit.core.problem.Objective;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;

/**
 * What a jMetal evaluator is given in a problem's place, so that a failure, the seed of the noise
 * and the residuals travel with each solution, even to another machine.
 */
final class GuardedProblem implements Problem<Solution<?>> {
  private static final long serialVersionUID = 1L;

  /**
   * The attribute that holds an {@link Evaluation}: the one asked for, and then what became of it.
   * Or it holds the solution that a jMetal problem returned in this one's place.
   */
  static final String KEY = "dev.psokit.evaluation";

  private final ArrayProblem problem;
  private final long noiseSeed;

  GuardedProblem(ArrayProblem problem, long noiseSeed) {
    this.problem = problem;
    this.noiseSeed = noiseSeed;
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  public Solution<?> evaluate(Solution<?> solution) {
    Evaluation asked = solution.attributes().remove(KEY) instanceof Evaluation one ? one : null;
    Evaluation made =
        new Evaluation(
            asked == null ? 0 : asked.number(),
            Solutions.pointOf(solution),
            problem.numberOfConstraints(),
            asked != null && asked.wantsResiduals());
    if (problem instanceof BoxedProblem boxed) {
      try {
        Solution<?> returned = boxed.evaluateSource(solution);
        if (returned != solution) {
          solution.attributes().put(KEY, returned);
        }
        return solution;
      } catch (EvaluationFailedException e) {
        made.fail(String.valueOf(e.getMessage()));
      }
    } else {
      try (Objective objective = problem.newObjective()) {
        made.make(problem, objective, noiseSeed);
      }
    }
    Signs.write(solution, problem.goal().signed(made.value()), made.constraints());
    solution.attributes().put(KEY, made);
    return solution;
  }

  @Override
  public Solution<?> createSolution() {
    return problem instanceof BoxedProblem boxed ? boxed.created() : problem.createSolution();
  }

  @Override
  public int numberOfVariables() {
    return problem instanceof BoxedProblem boxed
        ? boxed.source().numberOfVariables()
        : problem.numberOfVariables();
  }

  @Override
  public int numberOfObjectives() {
    return 1;
  }

  @Override
  public int numberOfConstraints() {
    return problem.numberOfConstraints();
  }

  @Override
  public String name() {
    return problem.name();
  }
}
