package dev.psokit.problems.internal.engineering;

import dev.psokit.core.internal.Names;
import dev.psokit.core.problem.ArrayProblem;
import dev.psokit.core.problem.Objective;
import dev.psokit.problems.ProblemPlugin;
import dev.psokit.problems.internal.suite.BuiltIn;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** One of the engineering problems, each of which has one dimension and one instance. */
public final class EngineeringPlugin extends BuiltIn {
  /** A success is within this share of the best known value. */
  private static final double RELATIVE_THRESHOLD = 1e-6;

  private final Task task;

  private EngineeringPlugin(Task task) {
    super(Names.of(task));
    this.task = task;
  }

  public static List<ProblemPlugin> suite() {
    List<ProblemPlugin> suite = new ArrayList<>();
    for (Task task : Task.values()) {
      suite.add(new EngineeringPlugin(task));
    }
    return suite;
  }

  @Override
  public String summary() {
    return task.summary();
  }

  @Override
  public OptionalInt fixedDimension() {
    return OptionalInt.of(task.dimension());
  }

  @Override
  public Optional<ProblemPlugin> shifted() {
    return Optional.empty();
  }

  @Override
  protected ArrayProblem make(int dimension, int instance) {
    return new TaskProblem(task);
  }

  private static final class TaskProblem extends ArrayProblem {
    private static final long serialVersionUID = 1L;

    private final Task task;

    TaskProblem(Task task) {
      super(Names.of(task), task.variables(), task.constraints());
      this.task = task;
    }

    @Override
    public Objective newObjective() {
      return task.newObjective();
    }

    @Override
    public OptionalDouble optimum() {
      return OptionalDouble.of(task.best());
    }

    @Override
    public OptionalDouble threshold() {
      return OptionalDouble.of(
          Math.max(USUAL_THRESHOLD, RELATIVE_THRESHOLD * Math.abs(task.best())));
    }
  }
}
