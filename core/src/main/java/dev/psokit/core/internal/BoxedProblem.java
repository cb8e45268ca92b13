package dev.psokit.core.internal;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.problem.ArrayProblem;
import dev.psokit.core.problem.Objective;
import dev.psokit.core.problem.Variable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.bounds.Bounds;

/** Any jMetal problem as an {@link ArrayProblem}, evaluated through one reused solution. */
public final class BoxedProblem extends ArrayProblem {
  private static final long serialVersionUID = 1L;

  private final DoubleProblem source;

  private BoxedProblem(DoubleProblem source, String name) {
    super(name, variables(source, name), source.numberOfConstraints());
    this.source = source;
  }

  /** The problem itself if it has the array path. Refuses one that cannot be optimised. */
  public static ArrayProblem of(DoubleProblem problem) {
    if (problem instanceof ArrayProblem arrays) {
      return arrays;
    }
    String name = Objects.requireNonNullElse(problem.name(), problem.getClass().getName());
    return new BoxedProblem(problem, name);
  }

  private static List<Variable> variables(DoubleProblem source, String name) {
    if (source.numberOfObjectives() != 1) {
      throw new InvalidInputException(
          name + " has " + source.numberOfObjectives() + " objectives; exactly 1 is allowed");
    }
    List<Bounds<Double>> bounds = source.variableBounds();
    if (bounds == null || bounds.size() != source.numberOfVariables()) {
      throw new InvalidInputException(name + " must give one pair of bounds for each variable");
    }
    for (Bounds<Double> side : bounds) {
      if (Double.isInfinite(side.getUpperBound() - side.getLowerBound())) {
        throw new InvalidInputException(name + " has a range of Infinity; give it finite bounds");
      }
    }
    return Variable.numbered(
        bounds.stream().mapToDouble(Bounds::getLowerBound).toArray(),
        bounds.stream().mapToDouble(Bounds::getUpperBound).toArray());
  }

  @Override
  public Objective newObjective() {
    DoubleSolution solution = source.createSolution();
    return (point, constraints) -> {
      List<Double> variables = solution.variables();
      for (int j = 0; j < point.length; j++) {
        variables.set(j, point[j]);
      }
      // As in a new solution: some problems add to these, or set a constraint only if it fails.
      solution.objectives()[0] = 0;
      Arrays.fill(solution.constraints(), 0);
      return read(Objects.requireNonNullElse(source.evaluate(solution), solution), constraints);
    };
  }

  /** Stores an objective that is already minimised, and constraints with jMetal's sign. */
  public static void write(DoubleSolution solution, double minimised, double[] constraints) {
    solution.objectives()[0] = minimised;
    for (int i = 0; i < constraints.length; i++) {
      // jMetal takes a NaN constraint for a satisfied one.
      solution.constraints()[i] =
          Double.isFinite(constraints[i]) ? -constraints[i] : Double.NEGATIVE_INFINITY;
    }
  }

  /** Returns a solution's objective, and stores its constraints so that at most 0 is satisfied. */
  public static double read(DoubleSolution solution, double[] constraints) {
    for (int i = 0; i < constraints.length; i++) {
      constraints[i] = -solution.constraints()[i];
    }
    return solution.objectives()[0];
  }
}
