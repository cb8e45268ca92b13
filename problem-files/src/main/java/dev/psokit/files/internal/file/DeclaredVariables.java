package dev.psokit.files.internal.file;

import dev.psokit.core.internal.Limits;
import dev.psokit.core.internal.Names;
import dev.psokit.core.problem.Variable;
import dev.psokit.files.internal.yaml.YamlMap;
import dev.psokit.files.internal.yaml.YamlValue;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The variables of a problem file.
 *
 * @param start one value for each variable, or none if no variable has a {@code start}
 */
record DeclaredVariables(List<Variable> variables, List<Double> start) {
  private static final List<String> SCALES = List.of("linear", "log");

  static DeclaredVariables read(YamlValue list) {
    List<YamlValue> items = list.items();
    list.check(() -> Limits.check("the number of variables", items.size(), 1, Limits.DIMENSION));
    Map<String, Variable> variables = new LinkedHashMap<>();
    List<Double> start = new ArrayList<>();
    boolean anyStart = false;
    for (YamlValue item : items) {
      YamlMap keys = item.map("name", "lower", "upper", "start", "integer", "scale");
      Variable variable = item.check(() -> variable(keys));
      if (variables.put(variable.name(), variable) != null) {
        throw keys.get("name")
            .refusal("two variables are named " + variable.name() + "; rename one");
      }
      Optional<YamlValue> given = keys.find("start");
      anyStart |= given.isPresent();
      start.add(given.map(value -> start(value, variable)).orElseGet(() -> middle(variable)));
    }
    return new DeclaredVariables(List.copyOf(variables.values()), anyStart ? start : List.of());
  }

  private static Variable variable(YamlMap keys) {
    String name = keys.get("name").text();
    double lower = keys.get("lower").real();
    double upper = keys.get("upper").real();
    Variable variable =
        keys.find("integer").map(YamlValue::flag).orElse(false)
            ? Variable.integer(name, lower, upper)
            : Variable.real(name, lower, upper);
    Optional<String> scale =
        keys.find("scale").map(key -> key.as(text -> Names.find("scale", text, SCALES, s -> s)));
    return scale.equals(Optional.of("log")) ? variable.logScaled() : variable;
  }

  private static double start(YamlValue given, Variable variable) {
    double value = given.real();
    if (value < variable.lower() || value > variable.upper()) {
      throw given.refusal(given.text() + " is outside " + variable + "; choose a value inside");
    }
    if (variable.isInteger() && value != Math.rint(value)) {
      throw given.refusal(variable.name() + " needs a whole number, not " + given.text());
    }
    return value;
  }

  private static double middle(Variable variable) {
    double middle =
        variable.isLogScaled()
            ? Math.sqrt(variable.lower()) * Math.sqrt(variable.upper())
            : variable.lower() + (variable.upper() - variable.lower()) / 2;
    // Adding 0 turns a rounded -0.0 into 0.
    double rounded = variable.isInteger() ? Math.rint(middle) + 0.0 : middle;
    return Math.max(variable.lower(), Math.min(variable.upper(), rounded));
  }
}
