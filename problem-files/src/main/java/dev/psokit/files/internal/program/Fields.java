package dev.psokit.files.internal.program;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.Numbers;
import dev.psokit.core.problem.Variable;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;

/**
 * The fields in which a program gets its variables, and the rounding that they bring. It does not
 * change once the file is read.
 */
public final class Fields {
  /** A bound that its field moves by more than this share gets a notice. */
  private static final double NOTED_SHIFT = 0.1;

  private final List<Variable> variables;
  private final Map<Integer, Set<Field>> byVariable = new LinkedHashMap<>();

  Fields(List<Variable> variables) {
    this.variables = variables;
  }

  /** Adds a variable's field, and refuses one that its bounds or its values do not fit. */
  void add(int place, Field field) {
    if (!byVariable.computeIfAbsent(place, key -> new LinkedHashSet<>()).add(field)) {
      return;
    }
    Variable variable = variables.get(place);
    for (double value : samples(variable)) {
      double seen = rounded(place, value);
      if (seen < variable.lower() || seen > variable.upper()) {
        throw new InvalidInputException(
            field.placeholder() + " can hold no value of " + variable + "; give it more digits");
      }
      if (text(place, field, seen).isEmpty()) {
        throw new InvalidInputException(misfit(place, field, value));
      }
    }
  }

  /** The values that need most room, and most decimals. */
  private static double[] samples(Variable variable) {
    DoubleStream values =
        variable.values().isEmpty()
            ? DoubleStream.of(
                variable.lower(),
                variable.lower() + variable.step(),
                variable.upper() - variable.step(),
                variable.upper())
            : variable.values().stream().mapToDouble(Double::doubleValue);
    return values.filter(Double::isFinite).map(variable::nearest).toArray();
  }

  /**
   * The value at a place of {@link Slots}' array in a field; empty if it does not fit. A discrete
   * value fits only with all its digits.
   */
  Optional<String> text(int place, Field field, double value) {
    if (place >= variables.size()) {
      return field.text(value, false);
    }
    Variable variable = variables.get(place);
    if (!variable.names().isEmpty()) {
      return field.name(variable.text(value));
    }
    return field
        .text(value, variable.isInteger())
        .filter(text -> !variable.isDiscrete() || Double.parseDouble(text) == value);
  }

  /** Says that a value does not fit. */
  String misfit(int place, Field field, double value) {
    String shown =
        place < variables.size()
            ? variables.get(place).name() + " = " + variables.get(place).text(value)
            : "the value " + Numbers.text(value);
    return shown
        + " does not fit its field "
        + field.placeholder()
        + "; change the field's width or form, or the bounds";
  }

  /** Whether a field rounds this variable. */
  public boolean rounds(int place) {
    return byVariable.containsKey(place) && !variables.get(place).isDiscrete();
  }

  /** The nearest value within the bounds that all of a variable's fields hold in full. */
  public double rounded(int place, double value) {
    if (!rounds(place) || !Double.isFinite(value)) {
      return value;
    }
    BigDecimal exact = BigDecimal.valueOf(value);
    int decimals = decimals(place, exact);
    double nearest = exact.setScale(decimals, RoundingMode.HALF_EVEN).doubleValue();
    Variable variable = variables.get(place);
    return variable.nearest(nearest) == nearest || variable.nearest(value) != value
        ? nearest
        : exact
            .setScale(decimals, nearest > value ? RoundingMode.FLOOR : RoundingMode.CEILING)
            .doubleValue();
  }

  /** The distance from a value to the next that its fields can hold; 0 if it has none. */
  public double resolution(int place, double value) {
    return rounds(place) && Double.isFinite(value)
        ? Math.pow(10, -decimals(place, BigDecimal.valueOf(value)))
        : 0;
  }

  private int decimals(int place, BigDecimal value) {
    return byVariable.getOrDefault(place, Set.of()).stream()
        .mapToInt(field -> field.decimals(value))
        .min()
        .orElseThrow();
  }

  /**
   * Names the first variable of which a field cuts off a good part of the range, if there is one.
   */
  Optional<String> notice() {
    for (int place : byVariable.keySet()) {
      Variable variable = variables.get(place);
      for (double bound : new double[] {variable.lower(), variable.upper()}) {
        double seen = rounded(place, bound);
        if (Math.abs(seen - bound) > NOTED_SHIFT * Math.abs(bound)) {
          return Optional.of(
              "the field of %s cannot hold its bound %s, so the search ends at %s; give it more digits, or an exponent"
                  .formatted(variable.name(), Numbers.text(bound), Numbers.text(seen)));
        }
      }
    }
    return Optional.empty();
  }
}
