package dev.psokit.experiments.study.internal;

import dev.psokit.core.internal.jmetal.BoxedProblem;
import dev.psokit.core.problem.ArrayProblem;
import dev.psokit.problems.ProblemPlugin;
import java.util.OptionalInt;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/** A user's problem object, which serves every run. */
public record ObjectProblem(String name, int dimension, Problem<?> problem)
    implements ProblemPlugin {
  /** Refuses a problem that cannot be optimised. */
  public static ObjectProblem of(Problem<?> problem) {
    ArrayProblem arrays = BoxedProblem.of(problem);
    return new ObjectProblem(arrays.name(), arrays.numberOfVariables(), problem);
  }

  @Override
  public String summary() {
    return "A problem given as a Java object";
  }

  @Override
  public OptionalInt fixedDimension() {
    return OptionalInt.of(dimension);
  }

  @Override
  public DoubleProblem create(int dimension, int instance) {
    return problem instanceof DoubleProblem reals ? reals : BoxedProblem.of(problem);
  }
}
