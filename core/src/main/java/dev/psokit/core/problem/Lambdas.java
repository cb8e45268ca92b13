package dev.psokit.core.problem;

import dev.psokit.core.internal.Vectors;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;

/**
 * The functions of a {@link FunctionProblem}. Each call gets a fresh copy of the point, so one that
 * changes its argument does no harm.
 *
 * @param constraints an equality's gives h with its sign
 * @param requirements the places of those constraints that are requirements
 */
record Lambdas(
    Aim aim,
    List<ToDoubleFunction<double[]>> constraints,
    List<Equality> equalities,
    List<Integer> requirements,
    int dimension)
    implements Serializable {

  /** The objective, which may fill an array of residuals. */
  record Aim(int residuals, Formula formula) implements Serializable {
    interface Formula extends Serializable {
      double value(double[] point, double[] residuals);
    }

    static Aim of(ToDoubleFunction<double[]> function) {
      return new Aim(0, (point, none) -> function.applyAsDouble(point));
    }

    static Aim squares(int count, BiConsumer<double[], double[]> function) {
      return new Aim(
          count,
          (point, residuals) -> {
            function.accept(point, residuals);
            return Vectors.dot(residuals, residuals);
          });
    }
  }

  Optional<BiConsumer<double[], double[]>> newRequirements() {
    if (requirements.isEmpty()) {
      return Optional.empty();
    }
    double[] copy = new double[dimension];
    return Optional.of(
        (point, values) ->
            requirements.forEach(
                i -> values[i] = constraints.get(i).applyAsDouble(fresh(point, copy))));
  }

  private static double[] fresh(double[] point, double[] copy) {
    System.arraycopy(point, 0, copy, 0, copy.length);
    return copy;
  }

  Objective newObjective() {
    double[] copy = new double[dimension];
    double[] signed = new double[equalities.size()];
    double[] residuals = new double[aim.residuals()];
    return new Objective() {
      @Override
      public double value(double[] point, double[] values) {
        for (int i = 0; i < constraints.size(); i++) {
          values[i] = constraints.get(i).applyAsDouble(fresh(point, copy));
        }
        for (int i = 0; i < signed.length; i++) {
          Equality equality = equalities.get(i);
          signed[i] = values[equality.constraint()];
          values[equality.constraint()] = Math.abs(signed[i]) - equality.tolerance();
        }
        return aim.formula().value(fresh(point, copy), residuals);
      }

      @Override
      public void deviations(double[] equalityValues, double[] residualValues) {
        System.arraycopy(signed, 0, equalityValues, 0, signed.length);
        System.arraycopy(residuals, 0, residualValues, 0, residuals.length);
      }
    };
  }
}
