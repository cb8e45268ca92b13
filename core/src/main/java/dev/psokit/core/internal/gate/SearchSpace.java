package dev.psokit.core.internal.gate;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.BoxedProblem;
import dev.psokit.core.plugin.Box;
import dev.psokit.core.problem.ArrayProblem;
import dev.psokit.core.problem.Variable;
import java.util.Arrays;
import java.util.List;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/**
 * A problem and the box in which algorithms search it. The two differ for a log-scaled variable,
 * which is searched by its logarithm, and for an integer one, whose box reaches half a step beyond
 * each bound so that every whole value gets the same room. Immutable.
 */
public final class SearchSpace {
  private final DoubleProblem source;
  private final ArrayProblem problem;
  private final List<Variable> variables;
  private final Box box;
  private final boolean plain;

  public SearchSpace(DoubleProblem source) {
    this.source = source;
    this.problem = BoxedProblem.of(source);
    this.variables = problem.variables();
    this.plain = variables.stream().noneMatch(v -> v.isInteger() || v.isLogScaled());
    this.box =
        new Box(
            variables.stream().mapToDouble(v -> scaled(v, v.lower() - margin(v))).toArray(),
            variables.stream().mapToDouble(v -> scaled(v, v.upper() + margin(v))).toArray());
  }

  private static double margin(Variable variable) {
    return variable.isInteger() && variable.lower() < variable.upper() ? 0.5 : 0;
  }

  private static double scaled(Variable variable, double value) {
    return variable.isLogScaled() ? Math.log(value) : value;
  }

  /** The problem as the user gave it. */
  public DoubleProblem source() {
    return source;
  }

  public ArrayProblem problem() {
    return problem;
  }

  public Box box() {
    return box;
  }

  /** A point of the box in the problem's units: the point itself, or else the scratch array. */
  double[] toProblem(double[] point, double[] scratch) {
    return plain ? point : convert(point, scratch);
  }

  private double[] convert(double[] point, double[] converted) {
    for (int j = 0; j < converted.length; j++) {
      Variable variable = variables.get(j);
      double value = variable.isLogScaled() ? Math.exp(point[j]) : point[j];
      // Adding 0 turns a rounded -0.0 into 0.
      double rounded = variable.isInteger() ? Math.rint(value) + 0.0 : value;
      converted[j] = Math.max(variable.lower(), Math.min(variable.upper(), rounded));
    }
    return converted;
  }

  void toBox(double[] problemPoint, double[] point) {
    Arrays.setAll(point, j -> scaled(variables.get(j), problemPoint[j]));
  }

  public void checkStartingPoint(double[] point) {
    if (point.length != variables.size()) {
      throw new InvalidInputException(
          "a starting point needs " + variables.size() + " values, not " + point.length);
    }
    for (int j = 0; j < point.length; j++) {
      Variable variable = variables.get(j);
      boolean inside = point[j] >= variable.lower() && point[j] <= variable.upper();
      if (!inside || (variable.isInteger() && point[j] != Math.rint(point[j]))) {
        throw new InvalidInputException(
            "the starting value " + point[j] + " does not fit the variable " + variable);
      }
    }
  }

  /** Writes an evaluated point into a solution, with jMetal's signs. */
  public DoubleSolution fill(
      DoubleSolution solution, double[] point, double value, double[] constraints) {
    for (int j = 0; j < point.length; j++) {
      solution.variables().set(j, point[j]);
    }
    BoxedProblem.write(solution, problem.goal().signed(value), constraints);
    return solution;
  }
}
