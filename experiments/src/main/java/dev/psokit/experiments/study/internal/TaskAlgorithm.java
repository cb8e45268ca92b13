package dev.psokit.experiments.study.internal;

import dev.psokit.core.Optimizer;
import java.util.List;
import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/** A run as a jMetal algorithm. It builds its problem and optimiser only when it is run. */
@SuppressWarnings("serial") // jMetal's interface is Serializable; a run is repeated from its seed.
final class TaskAlgorithm implements Algorithm<List<DoubleSolution>> {
  private final RunTask task;
  private List<DoubleSolution> result = List.of();

  TaskAlgorithm(RunTask task) {
    this.task = task;
  }

  @Override
  public void run() {
    DoubleProblem problem = task.problem().create(task.id().instance());
    Optimizer optimizer = task.builder(problem).build();
    optimizer.run();
    result = List.of(optimizer.result());
  }

  @Override
  public List<DoubleSolution> result() {
    return result;
  }

  @Override
  public String name() {
    return task.contender().label();
  }

  @Override
  public String description() {
    return task.id().toString();
  }
}
