package dev.psokit.core.internal.run;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.evaluation.Evaluation;
import dev.psokit.core.internal.evaluation.Fitness;
import dev.psokit.core.internal.evaluation.Requirements;
import dev.psokit.core.internal.extension.Notes;
import dev.psokit.core.internal.jmetal.Results;
import dev.psokit.core.internal.jmetal.Solutions;
import dev.psokit.core.problem.ArrayProblem;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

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

  /**
   * A solution that carries a result, as {@link #of(ArrayProblem, double[], double, double[])}
   * takes it.
   */
  public static DoubleSolution told(
      ArrayProblem problem, double[] point, double value, double[] constraints) {
    return carrying(problem, of(problem, point, value, constraints));
  }

  /** A solution that carries the failure of a point. */
  public static DoubleSolution failure(ArrayProblem problem, double[] point) {
    Evaluation known = blank(problem, point);
    known.fail("it is known to fail");
    return carrying(problem, known);
  }

  /**
   * A solution that carries all that an objective gave for a point, with a program's named outputs.
   */
  public static DoubleSolution computed(
      ArrayProblem problem,
      double[] point,
      double value,
      double[] constraints,
      double[] equalities,
      double[] residuals,
      Map<String, double[]> outputs) {
    Evaluation known = blank(problem, point);
    known.succeed(value, constraints);
    known.deviate(equalities, residuals);
    known.note(Notes.ofOutputs(outputs));
    return carrying(problem, known);
  }

  private static DoubleSolution carrying(ArrayProblem problem, Evaluation known) {
    DoubleSolution solution =
        Solutions.plain(problem, known.point(), known.value(), known.constraints());
    solution.attributes().put(Evaluation.class, known);
    return solution;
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
