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
    Parameter<T> declared = declared(parameter);
    return changed(declared, declared.check(value));
  }

  /** These settings with one value changed, both as a user writes them. */
  public Settings with(String name, String value) {
    Parameter<?> parameter =
        Names.find(algorithm + " parameter", name, parameters, Parameter::name);
    return changed(parameter, parameter.parse(value));
  }

  /** The value that was given, or else the default. */
  public <T> T get(Parameter<T> parameter) {
    Parameter<T> declared = declared(parameter);
    Object value = given.get(declared);
    return value == null ? declared.defaultIn(this) : declared.check(value);
  }

  /** Whether the value was given rather than left at its default. */
  public boolean isGiven(Parameter<?> parameter) {
    return standingFor(parameter).stream().anyMatch(given::containsKey);
  }

  /** Whether the parameter counts with these settings: see {@link Parameter#condition()}. */
  public boolean isActive(Parameter<?> parameter) {
    return declared(parameter).isActiveIn(this);
  }

  /**
   * The value of each parameter that counts or was given, by name, in the declared order, as {@link
   * #with(String, String)} reads it. So a part that is installed but not chosen leaves no trace.
   */
  public Map<String, String> asText() {
    Map<String, String> text = new LinkedHashMap<>();
    for (Parameter<?> parameter : parameters) {
      if (isGiven(parameter) || isActive(parameter)) {
        text.put(parameter.name(), Parameter.text(get(parameter)));
      }
    }
    return Collections.unmodifiableMap(text);
  }

  private Settings changed(Parameter<?> parameter, Object value) {
    Map<Parameter<?>, Object> values = new HashMap<>(given);
    values.put(parameter, value);
    return new Settings(algorithm, parameters, values);
  }

  private <T> Parameter<T> declared(Parameter<T> parameter) {
    List<Parameter<?>> found = standingFor(parameter);
    if (found.isEmpty()) {
      throw new InvalidInputException(algorithm + " does not declare the parameter " + parameter);
    }
    if (found.size() > 1) {
      throw new InvalidInputException(
          "%s declares %s as each of %s; make a parameter of its own for each"
              .formatted(algorithm, parameter, found));
    }
    @SuppressWarnings("unchecked") // The copies of a declaration have its type.
    Parameter<T> copy = (Parameter<T>) found.get(0);
    return copy;
  }

  private List<Parameter<?>> standingFor(Parameter<?> parameter) {
    return parameters.contains(parameter)
        ? List.of(parameter)
        : parameters.stream().filter(parameter::sharesOrigin).toList();
  }

  @Override
  public String toString() {
    return algorithm + asText();
  }
}
