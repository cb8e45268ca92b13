package dev.psokit.core.plugin;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.Names;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A valid value for each parameter of one algorithm. Immutable. */
public final class Settings {
  private final String algorithm;
  private final List<Parameter<?>> parameters;
  private final Map<Parameter<?>, Object> given;

  private Settings(
      String algorithm, List<Parameter<?>> parameters, Map<Parameter<?>, Object> given) {
    this.algorithm = algorithm;
    this.parameters = parameters;
    this.given = given;
  }

  /** An algorithm's defaults. */
  public static Settings of(AlgorithmPlugin plugin) {
    return new Settings(plugin.name(), List.copyOf(plugin.parameters()), Map.of());
  }

  /** These settings with one value changed. */
  public <T> Settings with(Parameter<T> parameter, T value) {
    return changed(declared(parameter), parameter.check(value));
  }

  /** These settings with one value changed, both as a user writes them. */
  public Settings with(String name, String value) {
    Parameter<?> parameter =
        Names.find(algorithm + " parameter", name, parameters, Parameter::name);
    return changed(parameter, parameter.parse(value));
  }

  public <T> T get(Parameter<T> parameter) {
    Object value = given.get(declared(parameter));
    return value == null ? parameter.defaultIn(this) : parameter.check(value);
  }

  /** Whether the value was given rather than left at its default. */
  public boolean isGiven(Parameter<?> parameter) {
    return given.containsKey(parameter);
  }

  /** Every value by name, in the declared order, as {@link #with(String, String)} reads it. */
  public Map<String, String> asText() {
    Map<String, String> text = new LinkedHashMap<>();
    parameters.forEach(parameter -> text.put(parameter.name(), Parameter.text(get(parameter))));
    return Collections.unmodifiableMap(text);
  }

  private Settings changed(Parameter<?> parameter, Object value) {
    Map<Parameter<?>, Object> values = new HashMap<>(given);
    values.put(parameter, value);
    return new Settings(algorithm, parameters, values);
  }

  private Parameter<?> declared(Parameter<?> parameter) {
    if (!parameters.contains(parameter)) {
      throw new InvalidInputException(algorithm + " does not declare the parameter " + parameter);
    }
    return parameter;
  }

  @Override
  public String toString() {
    return algorithm + asText();
  }
}
