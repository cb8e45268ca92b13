package dev.psokit.core;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.problem.doubleproblem.impl.AbstractDoubleProblem;
import org.uma.jmetal.problem.integerproblem.impl.AbstractIntegerProblem;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.solution.compositesolution.CompositeSolution;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.solution.doublesolution.impl.DefaultDoubleSolution;
import org.uma.jmetal.solution.integersolution.IntegerSolution;
import org.uma.jmetal.solution.integersolution.impl.DefaultIntegerSolution;
import org.uma.jmetal.util.ConstraintHandling;
import org.uma.jmetal.util.bounds.Bounds;

/** Plain jMetal problems that do as a test says. */
@SuppressWarnings("serial")
final class JMetalFixtures {
  private JMetalFixtures() {}

  /** Two variables in [-5, 5]. */
  static class Theirs extends AbstractDoubleProblem {
    private final Consumer<DoubleSolution> steps;
    final AtomicInteger calls = new AtomicInteger();

    Theirs(int constraints, Consumer<DoubleSolution> steps) {
      this.steps = steps;
      name("theirs");
      numberOfObjectives(1);
      numberOfConstraints(constraints);
      variableBounds(List.of(-5.0, -5.0), List.of(5.0, 5.0));
    }

    @Override
    public DoubleSolution evaluate(DoubleSolution solution) {
      calls.incrementAndGet();
      steps.accept(solution);
      return solution;
    }
  }

  static double x(Solution<?> solution, int index) {
    return ((Number) solution.variables().get(index)).doubleValue();
  }

  static void bowl(DoubleSolution solution) {
    solution.objectives()[0] += Fixtures.bowl(new double[] {x(solution, 0), x(solution, 1)});
  }

  /** Scales the weights to sum to 1; the best are 0.3 and 0.7. */
  static void weights(DoubleSolution solution) {
    double sum = x(solution, 0) + x(solution, 1);
    solution.variables().replaceAll(weight -> weight / sum);
    solution.objectives()[0] += Math.pow(x(solution, 0) - 0.3, 2);
    solution.attributes().put("first", x(solution, 0));
  }

  /** Minimises x1² + x2² where x1 is at least 1, which only the attributes say. */
  static void precomputed(DoubleSolution solution) {
    solution.objectives()[0] = Math.pow(x(solution, 0), 2) + Math.pow(x(solution, 1), 2);
    ConstraintHandling.numberOfViolatedConstraints(solution, x(solution, 0) < 1 ? 1 : 0);
    ConstraintHandling.overallConstraintViolationDegree(solution, Math.min(0, x(solution, 0) - 1));
  }

  /** The best is (3, -2). */
  static final class Whole extends AbstractIntegerProblem {
    Whole() {
      numberOfObjectives(1);
      variableBounds(List.of(-9, -9), List.of(9, 9));
    }

    @Override
    public IntegerSolution evaluate(IntegerSolution solution) {
      int first = solution.variables().get(0);
      solution.objectives()[0] = Math.abs(first - 3) + Math.abs(solution.variables().get(1) + 2);
      solution.attributes().put("odd", first % 2 != 0);
      return solution;
    }
  }

  /** A real part whose best is (1, -2), and an integer part whose best is 4. */
  static final class Mixed implements Problem<CompositeSolution> {
    @Override
    public CompositeSolution createSolution() {
      Bounds<Double> side = Bounds.create(-5.0, 5.0);
      return new CompositeSolution(
          List.of(
              new DefaultDoubleSolution(List.of(side, side), 1, 0),
              new DefaultIntegerSolution(List.of(Bounds.create(0, 9)), 1, 0)));
    }

    @Override
    public CompositeSolution evaluate(CompositeSolution solution) {
      Solution<?> reals = solution.variables().get(0);
      int whole = ((IntegerSolution) solution.variables().get(1)).variables().get(0);
      solution.objectives()[0] +=
          Fixtures.bowl(new double[] {x(reals, 0), x(reals, 1)}) + Math.abs(whole - 4);
      return solution;
    }

    @Override
    public int numberOfVariables() {
      return 2;
    }

    @Override
    public int numberOfObjectives() {
      return 1;
    }

    @Override
    public int numberOfConstraints() {
      return 0;
    }

    @Override
    public String name() {
      return "mixed";
    }
  }
}
