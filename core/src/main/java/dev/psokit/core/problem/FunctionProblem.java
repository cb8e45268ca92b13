package dev.psokit.core.problem;

import dev.psokit.core.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * A problem made from lambdas. It is as thread-safe as they are.
 *
 * <pre>{@code
 * DoubleProblem can = FunctionProblem.builder()
 *     .variable(Variable.real("radius", 1, 10))
 *     .variable(Variable.real("height", 1, 30))
 *     .constraint(x -> 330 - Math.PI * x[0] * x[0] * x[1])
 *     .minimize(x -> 2 * Math.PI * x[0] * (x[0] + x[1]));
 * }</pre>
 */
@SuppressWarnings("serial") // Serialisable only if the lambdas are.
public final class FunctionProblem extends ArrayProblem {
  private final Goal goal;
  private final ToDoubleFunction<double[]> function;
  private final List<ToDoubleFunction<double[]>> constraints;

  private FunctionProblem(
      Builder builder, Goal goal, ToDoubleFunction<double[]> function, int constraintCount) {
    super(builder.name, builder.variables, constraintCount);
    this.goal = goal;
    this.function = function;
    this.constraints = List.copyOf(builder.constraints);
  }

  public static Builder builder() {
    return new Builder();
  }

  /** The problem of minimising a function in a box. */
  public static FunctionProblem minimize(
      ToDoubleFunction<double[]> function, double[] lower, double[] upper) {
    return builder().bounds(lower, upper).minimize(function);
  }

  /** The problem of maximising a function in a box. */
  public static FunctionProblem maximize(
      ToDoubleFunction<double[]> function, double[] lower, double[] upper) {
    return builder().bounds(lower, upper).maximize(function);
  }

  @Override
  public Goal goal() {
    return goal;
  }

  @Override
  public Objective newObjective() {
    // Each lambda gets a fresh copy, so one that changes its argument does no harm.
    double[] copy = new double[numberOfVariables()];
    return (point, values) -> {
      for (int i = 0; i < constraints.size(); i++) {
        System.arraycopy(point, 0, copy, 0, copy.length);
        values[i] = constraints.get(i).applyAsDouble(copy);
      }
      System.arraycopy(point, 0, copy, 0, copy.length);
      return function.applyAsDouble(copy);
    };
  }

  /** Collects variables and constraints. The lambdas' argument is reused: copy it to keep it. */
  public static final class Builder {
    private final List<Variable> variables = new ArrayList<>();
    private final List<ToDoubleFunction<double[]>> constraints = new ArrayList<>();
    private String name = "function";

    private Builder() {}

    /** Names the problem. A journal tells lambdas apart by this name and by their variables. */
    public Builder name(String name) {
      this.name = name;
      return this;
    }

    /** Adds a variable. The lambdas get the variables in the order in which they were added. */
    public Builder variable(Variable variable) {
      variables.add(variable);
      return this;
    }

    /** Adds real variables named x1, x2 and so on. */
    public Builder bounds(double[] lower, double[] upper) {
      variables.addAll(Variable.numbered(lower, upper));
      return this;
    }

    /** Adds a constraint that is satisfied where it is finite and at most 0. */
    public Builder constraint(ToDoubleFunction<double[]> atMostZero) {
      constraints.add(atMostZero);
      return this;
    }

    public FunctionProblem minimize(ToDoubleFunction<double[]> function) {
      return new FunctionProblem(this, Goal.MINIMIZE, function, constraints.size());
    }

    public FunctionProblem maximize(ToDoubleFunction<double[]> function) {
      return new FunctionProblem(this, Goal.MAXIMIZE, function, constraints.size());
    }

    /** A problem without a function, whose values and constraints come by ask and tell. */
    public FunctionProblem external(Goal goal, int constraintCount) {
      if (!constraints.isEmpty()) {
        throw new InvalidInputException(
            "an external problem's constraints are told, not computed; remove the lambdas");
      }
      ToDoubleFunction<double[]> absent =
          point -> {
            throw new IllegalStateException("this problem has no function; use askTell()");
          };
      return new FunctionProblem(this, goal, absent, constraintCount);
    }
  }
}
