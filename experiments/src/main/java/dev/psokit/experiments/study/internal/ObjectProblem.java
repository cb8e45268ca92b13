package dev.psokit.experiments.study.internal;

import dev.psokit.core.internal.jmetal.BoxedProblem;
import dev.psokit.problems.ProblemPlugin;
import java.util.OptionalInt;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/** A user's problem object, which serves every run. */
public record ObjectProblem(String name, DoubleProblem problem) implements ProblemPlugin {
  /** Refuses a problem that cannot be optimised. */
  public static ObjectProblem of(DoubleProblem problem) {
    return new ObjectProblem(BoxedProblem.of(problem).name(), problem);
  }

  @Override
  public String summary() {
    return "A problem given as a Java object";
  }

  @Override
  public OptionalInt fixedDimension() {
    return OptionalInt.of(problem.numberOfVariables());
  }

  @Override
  public DoubleProblem create(int dimension, int instance) {
    return problem;
  }
}
