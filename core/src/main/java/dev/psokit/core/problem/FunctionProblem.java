package dev.psokit.core.problem;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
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
  private final Lambdas lambdas;
  private final List<Equality> equalities;
  private final List<double[]> starts;
  private final boolean noisy;
  private final boolean expensive;

  private FunctionProblem(Builder builder, Goal goal, Lambdas.Aim aim, int constraintCount) {
    super(builder.name, builder.variables, constraintCount);
    this.goal = goal;
    this.equalities = List.copyOf(builder.equalities);
    this.lambdas =
        new Lambdas(
            aim,
            List.copyOf(builder.constraints),
            equalities,
            List.copyOf(builder.requirements),
            numberOfVariables());
    this.starts = List.copyOf(builder.starts);
    this.noisy = builder.noisy;
    this.expensive = builder.expensive;
  }

  /** A builder without variables. */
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
    return lambdas.newObjective();
  }

  @Override
  public Optional<BiConsumer<double[], double[]>> newRequirements() {
    return lambdas.newRequirements();
  }

  @Override
  public List<Equality> equalities() {
    return equalities;
  }

  @Override
  public int numberOfResiduals() {
    return lambdas.aim().residuals();
  }

  @Override
  public List<double[]> startingPoints() {
    return starts.stream().map(double[]::clone).toList();
  }

  @Override
  public boolean hasNoise() {
    return noisy;
  }

  @Override
  public boolean isExpensive() {
    return expensive;
  }

  /** Collects variables and constraints. The lambdas' argument is reused: copy it to keep it. */
  public static final class Builder {
    private final List<Variable> variables = new ArrayList<>();
    private final List<ToDoubleFunction<double[]>> constraints = new ArrayList<>();
    private final List<Equality> equalities = new ArrayList<>();
    private final List<Integer> requirements = new ArrayList<>();
    private final List<double[]> starts = new ArrayList<>();
    private String name = "function";
    private boolean noisy;
    private boolean expensive;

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

    /** Adds several variables, such as those of {@link Variable#list}. */
    public Builder variables(List<Variable> more) {
      variables.addAll(more);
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

    /** Adds the constraint that this function is 0, to within 1e-6. */
    public Builder equality(ToDoubleFunction<double[]> zero) {
      return equality(zero, Equality.DEFAULT_TOLERANCE);
    }

    /** Adds the constraint that this function is 0, to within the tolerance. */
    public Builder equality(ToDoubleFunction<double[]> zero, double tolerance) {
      if (!(tolerance >= 0 && Double.isFinite(tolerance))) {
        throw new InvalidInputException(
            "a tolerance must be finite and at least 0, not " + tolerance);
      }
      equalities.add(new Equality(constraints.size(), tolerance));
      return constraint(zero);
    }

    /**
     * Adds a constraint that is checked first. A point that breaks it reaches no other lambda, and
     * does not count against the budget.
     */
    public Builder require(ToDoubleFunction<double[]> atMostZero) {
      requirements.add(constraints.size());
      return constraint(atMostZero);
    }

    /**
     * Adds a point that every run evaluates first. The first gives an unbounded variable its size.
     */
    public Builder start(double... point) {
      starts.add(point.clone());
      return this;
    }

    /** Declares the values noisy: see {@link ArrayProblem#hasNoise()}. */
    public Builder noisy() {
      noisy = true;
      return this;
    }

    /** Declares the function slow: see {@link ArrayProblem#isExpensive()}. */
    public Builder expensive() {
      expensive = true;
      return this;
    }

    /** The problem of minimising this function. */
    public FunctionProblem minimize(ToDoubleFunction<double[]> function) {
      return new FunctionProblem(this, Goal.MINIMIZE, Lambdas.Aim.of(function), constraints.size());
    }

    /** The problem of maximising this function. */
    public FunctionProblem maximize(ToDoubleFunction<double[]> function) {
      return new FunctionProblem(this, Goal.MAXIMIZE, Lambdas.Aim.of(function), constraints.size());
    }

    /**
     * The problem of minimising a sum of squares. Its outcome has the variables' standard errors.
     *
     * @param count the number of residuals
     * @param residuals takes a point and an array of that length, which it fills
     */
    public FunctionProblem leastSquares(int count, BiConsumer<double[], double[]> residuals) {
      Limits.check("the number of residuals", count, 1, Limits.POPULATION_TIMES_DIMENSION);
      return new FunctionProblem(
          this, Goal.MINIMIZE, Lambdas.Aim.squares(count, residuals), constraints.size());
    }

    /** A problem without a function, whose values and constraints come by ask and tell. */
    public FunctionProblem external(Goal goal, int constraintCount) {
      return external(goal, 0, constraintCount);
    }

    /** A fit without a function, whose residuals come by {@code AskTell.tellResiduals}. */
    public FunctionProblem externalFit(int residualCount, int constraintCount) {
      Limits.check("the number of residuals", residualCount, 1, Limits.POPULATION_TIMES_DIMENSION);
      return external(Goal.MINIMIZE, residualCount, constraintCount);
    }

    private FunctionProblem external(Goal goal, int residualCount, int constraintCount) {
      if (!constraints.isEmpty()) {
        throw new InvalidInputException(
            "an external problem's constraints are told, not computed; remove the lambdas");
      }
      Lambdas.Aim.Formula absent =
          (point, residuals) -> {
            throw new IllegalStateException("this problem has no function; use askTell()");
          };
      return new FunctionProblem(
          this, goal, new Lambdas.Aim(residualCount, absent), constraintCount);
    }
  }
}
