package dev.psokit.baselines.internal.jmetal;

import dev.psokit.core.plugin.Box;
import dev.psokit.core.plugin.RandomStream;
import dev.psokit.core.plugin.Search;
import dev.psokit.numerics.internal.space.FreeVariables;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.problem.doubleproblem.impl.AbstractDoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.evaluator.SolutionListEvaluator;

/**
 * One run as a jMetal algorithm sees it. The only objective is the gate's fitness, which holds the
 * constraints. Fixed variables are left out, as jMetal's operators throw on them.
 */
@SuppressWarnings("serial") // jMetal's interfaces are Serializable, but a run cannot be.
public final class GatedProblem extends AbstractDoubleProblem {
  private final Search search;
  private final Consumer<Runnable> aroundGate;
  private final Thread thread = Thread.currentThread();
  private final FreeVariables free;
  private double[][] points = new double[0][];
  private double[] fitness = new double[0];
  private boolean inGate;

  /**
   * The problem of this run, for the current thread.
   *
   * @param aroundGate makes each call of the gate, which runs the user's code
   */
  public GatedProblem(Search search, Consumer<Runnable> aroundGate) {
    Box box = search.box();
    this.search = search;
    this.aroundGate = aroundGate;
    this.free = new FreeVariables(box);
    name("psokit-run");
    numberOfObjectives(1);
    variableBounds(
        IntStream.range(0, free.count()).map(free::coordinate).mapToObj(box::lower).toList(),
        IntStream.range(0, free.count()).map(free::coordinate).mapToObj(box::upper).toList());
  }

  /** Runs an algorithm, and again whenever it ends of its own accord, until the gate stops it. */
  public void solve(Runnable algorithm) {
    Runnable attempt =
        free.count() > 0 ? algorithm : () -> evaluateGeneration(List.of(createSolution()));
    long before = search.evaluations();
    attempt.run();
    while (search.evaluations() > before) {
      before = search.evaluations();
      attempt.run();
    }
  }

  /** Evaluates whole generations. Each after the run's first begins an iteration. */
  public SolutionListEvaluator<DoubleSolution> evaluator() {
    return new SolutionListEvaluator<>() {
      @Override
      public List<DoubleSolution> evaluate(
          List<DoubleSolution> solutions, Problem<DoubleSolution> problem) {
        return evaluateGeneration(solutions);
      }

      @Override
      public void shutdown() {
        // The workers belong to the run.
      }
    };
  }

  RandomStream random() {
    return search.random();
  }

  /** Whether an exception that is on its way out came from the gate or the user's code. */
  boolean inGate() {
    return inGate;
  }

  @Override
  public DoubleSolution createSolution() {
    return new SeededSolution(bounds, search.random());
  }

  @Override
  public DoubleSolution evaluate(DoubleSolution solution) {
    evaluateAll(List.of(solution), false);
    return solution;
  }

  List<DoubleSolution> evaluateGeneration(List<DoubleSolution> solutions) {
    return evaluateAll(solutions, search.evaluations() > 0);
  }

  List<DoubleSolution> evaluateAll(List<DoubleSolution> solutions, boolean newIteration) {
    if (!thread.equals(Thread.currentThread())) {
      throw new IllegalStateException(
          "the problem was evaluated on another thread than the run's; give the algorithm the"
              + " evaluator that JMetalPlugin.create receives");
    }
    int count = solutions.size();
    if (points.length < count) {
      points = new double[count][search.box().dimension()];
      fitness = new double[count];
    }
    for (int i = 0; i < count; i++) {
      List<Double> variables = solutions.get(i).variables();
      for (int j = 0; j < free.count(); j++) {
        points[i][free.coordinate(j)] = variables.get(j);
      }
    }
    inGate = true;
    aroundGate.accept(() -> passGate(count, newIteration));
    inGate = false;
    for (int i = 0; i < count; i++) {
      writeBack(points[i], fitness[i], solutions.get(i));
    }
    return solutions;
  }

  /** The gate's clamping fills in the fixed variables. If no iteration may begin, it throws. */
  private void passGate(int count, boolean newIteration) {
    if (newIteration) {
      search.nextIteration();
    }
    search.evaluateAll(points, count, fitness);
  }

  /** The gate may have clamped the point or put a starting point in its place. */
  private void writeBack(double[] point, double value, DoubleSolution solution) {
    List<Double> variables = solution.variables();
    for (int j = 0; j < free.count(); j++) {
      if (variables.get(j) != point[free.coordinate(j)]) {
        variables.set(j, point[free.coordinate(j)]);
      }
    }
    solution.objectives()[0] = value;
  }
}
