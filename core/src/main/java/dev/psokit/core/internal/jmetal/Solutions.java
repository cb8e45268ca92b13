package dev.psokit.core.internal.jmetal;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.Signs;
import dev.psokit.core.problem.ArrayProblem;
import dev.psokit.core.problem.Variable;
import java.util.Arrays;
import java.util.List;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.solution.integersolution.IntegerSolution;
import org.uma.jmetal.util.bounds.Bounds;

/** Reads and writes jMetal's real, integer and composite solutions as arrays of numbers. */
public final class Solutions {
  private Solutions() {}

  /** A new solution of a problem's variables, with jMetal's signs. It draws no random number. */
  public static DoubleSolution plain(
      ArrayProblem problem, double[] point, double value, double[] constraints) {
    DoubleSolution solution =
        new PlainSolution(problem.variableBounds(), point.clone(), constraints.length).copy();
    Signs.write(solution, problem.goal().signed(value), constraints);
    return solution;
  }

  /** The variables of a solution, those of a composite one part by part. */
  public static double[] pointOf(Solution<?> solution) {
    if (solution instanceof PlainSolution plain) {
      return plain.point().clone();
    }
    List<?> variables = solution.variables();
    if (!variables.isEmpty() && variables.get(0) instanceof Solution) {
      return variables.stream()
          .flatMapToDouble(part -> Arrays.stream(pointOf((Solution<?>) part)))
          .toArray();
    }
    double[] point = new double[variables.size()];
    for (int j = 0; j < point.length; j++) {
      if (!(variables.get(j) instanceof Number number)) {
        throw new InvalidInputException(
            "a solution's variables must be real or whole numbers, not " + variables.get(j));
      }
      point[j] = number.doubleValue();
    }
    return point;
  }

  /** Sets a solution's variables from this place of the point on, and returns the next place. */
  static int fill(Solution<?> solution, double[] point, int from) {
    int next = from;
    for (int j = 0; j < solution.variables().size(); j++) {
      if (solution instanceof DoubleSolution reals) {
        reals.variables().set(j, point[next++]);
      } else if (solution instanceof IntegerSolution integers) {
        integers.variables().set(j, (int) point[next++]);
      } else {
        next = fill((Solution<?>) solution.variables().get(j), point, next);
      }
    }
    return next;
  }

  /** Adds a solution's variables, named x1, x2 and so on, or refuses their kind. */
  static void describe(String problem, Solution<?> solution, List<Variable> variables) {
    for (int j = 0; j < solution.variables().size(); j++) {
      String name = "x" + (variables.size() + 1);
      if (solution instanceof DoubleSolution reals) {
        variables.add(real(name, reals.getBounds(j)));
      } else if (solution instanceof IntegerSolution integers) {
        Bounds<Integer> bounds = integers.getBounds(j);
        variables.add(Variable.integer(name, bounds.getLowerBound(), bounds.getUpperBound()));
      } else if (solution.variables().get(j) instanceof Solution<?> part) {
        describe(problem, part, variables);
      } else {
        throw new InvalidInputException(
            problem
                + " has a "
                + solution.getClass().getName()
                + "; only a DoubleSolution, an IntegerSolution or a CompositeSolution of those can be optimised");
      }
    }
  }

  static Variable real(String name, Bounds<Double> bounds) {
    Variable variable = Variable.real(name, bounds.getLowerBound(), bounds.getUpperBound());
    if (Double.isInfinite(variable.upper() - variable.lower())) {
      throw new InvalidInputException(
          "variable "
              + variable
              + " of a jMetal problem needs finite bounds; a FunctionProblem does not");
    }
    return variable;
  }
}
