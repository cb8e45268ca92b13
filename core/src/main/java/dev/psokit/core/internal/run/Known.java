package dev.psokit.core.internal.run;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.evaluation.Evaluation;
import dev.psokit.core.internal.evaluation.Fitness;
import dev.psokit.core.internal.evaluation.Requirements;
import dev.psokit.core.internal.jmetal.Results;
import dev.psokit.core.internal.jmetal.Solutions;
import dev.psokit.core.problem.ArrayProblem;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.uma.jmetal.solution.Solution;

/** Checks results that were found elsewhere, and turns them into evaluations. */
public final class Known {
  private Known() {}

  /**
   * One result, or a refusal that names what does not fit.
   *
   * @param constraints satisfied when at most 0; for an equality, h with its sign
   */
  public static Evaluation of(
      ArrayProblem problem, double[] point, double value, double[] constraints) {
    if (constraints.length != problem.numberOfConstraints()) {
      throw new InvalidInputException(
          "a known result needs "
              + problem.numberOfConstraints()
              + " constraint values, not "
              + constraints.length);
    }
    Evaluation known = blank(problem, point);
    known.tell(problem, value, constraints, new double[0]);
    return ranked(problem, known);
  }

  /** The result that an evaluated solution holds, or that PSOKit's reader has attached to it. */
  public static Evaluation of(ArrayProblem problem, Solution<?> solution) {
    Evaluation known = blank(problem, Solutions.pointOf(solution));
    if (solution.attributes().get(Evaluation.class) instanceof Evaluation attached) {
      known.copy(attached);
    } else {
      Results.complete(problem, known, solution.copy());
    }
    return ranked(problem, known);
  }

  /** The best point, if there is one. Without a start, it gives unbounded variables their size. */
  public static List<double[]> bestPoint(List<Evaluation> known) {
    return known.stream()
        .min(Comparator.comparingDouble(Evaluation::fitness))
        .map(Evaluation::point)
        .stream()
        .toList();
  }

  private static Evaluation blank(ArrayProblem problem, double[] point) {
    double[] checked = StartingPoints.checked(problem, point, "known");
    Requirements requirements = Requirements.of(problem);
    if (requirements != null && requirements.refusal(checked) != null) {
      throw new InvalidInputException(
          "the known point " + Arrays.toString(point) + " breaks a requirement; leave it out");
    }
    return new Evaluation(0, checked, problem.numberOfConstraints(), false);
  }

  private static Evaluation ranked(ArrayProblem problem, Evaluation known) {
    known.rank(Fitness.of(problem.goal().signed(known.value()), known.violation()));
    return known;
  }
}
