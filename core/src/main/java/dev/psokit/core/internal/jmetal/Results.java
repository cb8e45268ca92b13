package dev.psokit.core.internal.jmetal;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.evaluation.Evaluation;
import dev.psokit.core.internal.extension.Notes;
import dev.psokit.core.problem.ArrayProblem;
import java.util.Arrays;
import java.util.Map;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/** Evaluations as jMetal solutions. */
public final class Results {
  private Results() {}

  /** A solution of the problem's own kind, with the attributes that the problem gave it. */
  public static Solution<?> solution(ArrayProblem problem, Evaluation evaluation) {
    double[] point = evaluation.resultPoint();
    if (!(problem instanceof BoxedProblem boxed)) {
      return Solutions.plain(problem, point, evaluation.value(), evaluation.constraints());
    }

    return boxed.solution(
        point, evaluation.value(), evaluation.constraints(), evaluation.notes().solution());
  }

  /** Gives an evaluation the attributes that a journal could not hold, by making it again. */
  public static void recoverAttributes(ArrayProblem problem, Evaluation evaluation) {
    Notes said = evaluation.notes();
    if (problem instanceof BoxedProblem boxed && said.solution() == null && said.attributed()) {
      Solution<?> again = boxed.evaluateSource(boxed.solutions().apply(evaluation.point()));
      evaluation.note(new Notes(again, said.repaired(), said.violation(), true, Map.of()));
    }
  }

  /** The solution itself if it is real, or else its numbers and attributes in one that is. */
  public static DoubleSolution asReals(ArrayProblem problem, Evaluation evaluation) {
    Solution<?> own = solution(problem, evaluation);
    if (own instanceof DoubleSolution reals) {
      return reals;
    }
    DoubleSolution reals =
        Solutions.plain(
            problem, evaluation.resultPoint(), evaluation.value(), evaluation.constraints());
    reals.attributes().putAll(own.attributes());
    return reals;
  }

  /** An unevaluated solution of the problem's own kind. */
  public static Solution<?> blank(ArrayProblem problem, double[] point) {
    if (problem instanceof BoxedProblem boxed) {
      Solution<?> solution = boxed.solutions().apply(point);
      return solution instanceof PlainSolution ? solution.copy() : solution;
    }
    DoubleSolution solution =
        Solutions.plain(problem, point, 0, new double[problem.numberOfConstraints()]);
    solution.objectives()[0] = 0;
    Arrays.fill(solution.constraints(), 0);
    return solution;
  }

  /** Completes an evaluation from the solution that somebody evaluated for it. */
  public static void complete(ArrayProblem problem, Evaluation evaluation, Solution<?> solution) {
    double[] constraints = evaluation.constraints();
    Notes said = BoxedProblem.read(solution, evaluation.point(), constraints);
    evaluation.succeed(problem.goal().signed(solution.objectives()[0]), constraints);
    evaluation.note(said);
  }

  /** The solution as the class that the caller expects, or a refusal that names its class. */
  public static <S> S as(Class<S> kind, Solution<?> solution) {
    if (!kind.isInstance(solution)) {
      throw new InvalidInputException(
          "the problem's solutions are of " + solution.getClass() + ", not of " + kind.getName());
    }
    return kind.cast(solution);
  }
}
