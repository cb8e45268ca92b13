package dev.psokit.examples.jmetal;

import java.util.List;
import org.uma.jmetal.problem.doubleproblem.impl.AbstractDoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/** The can of least surface that holds 330 ml: a plain jMetal problem, in centimetres. */
@SuppressWarnings("serial")
public final class Can extends AbstractDoubleProblem {
  /** Radius and height, with one constraint. */
  public Can() {
    name("Can");
    numberOfObjectives(1);
    numberOfConstraints(1);
    variableBounds(List.of(1.0, 1.0), List.of(10.0, 30.0));
  }

  @Override
  public DoubleSolution evaluate(DoubleSolution can) {
    double radius = can.variables().get(0);
    double height = can.variables().get(1);
    can.objectives()[0] = 2 * Math.PI * radius * (radius + height);
    can.constraints()[0] = Math.PI * radius * radius * height - 330;
    return can;
  }
}
