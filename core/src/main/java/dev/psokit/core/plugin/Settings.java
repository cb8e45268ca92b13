package dev.psokit.core.plugin;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.Names;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A valid value for each parameter of one algorithm. Immutable. */
public final class Settings {
  private final String algorithm;
  private final List<Parameter<?>> parameters;
  private final Map<Parameter<?>, Object> given;
  private final String prefix;

  private Settings(
      String algorithm,
      List<Parameter<?>> parameters,
      Map<Parameter<?>, Object> given,
      String prefix) {
    this.algorithm = algorithm;
    this.parameters = parameters;
    this.given = given;
    this.prefix = prefix;
  }

  /** An algorithm's defaults. */
  public static Settings of(AlgorithmPlugin plugin) {
    return new Settings(plugin.name(), List.copyOf(plugin.parameters()), Map.of(), "");
  }

  /**
   * Another algorithm's defaults, with the values given here set by name.
   *
   * @deprecated This is the builder's plumbing. Use {@link #of} and {@link #with(String, String)}.
   */
  @Deprecated(since = "0.3.0")
  public Settings carriedTo(AlgorithmPlugin other) {
    Settings carried = of(other);
    for (Parameter<?> parameter : parameters) {
      Object value = given.get(parameter);
      if (value != null) {
        carried = carried.with(parameter.name(), Parameter.text(value));
      }
    }
    return carried;
  }

  /**
   * These settings as a part sees them: a parameter stands for its copy {@link Parameter#within}
   * this scope, if the algorithm declares one, and else for itself.
   */
  public Settings within(String scope) {
    return new Settings(algorithm, parameters, given, prefix + scope + Parameter.SCOPE);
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
    return value == null ? declared.defaultIn(whole()) : declared.check(value);
  }

  /** Whether the algorithm declares this parameter, or a refined copy of it. */
  public boolean declares(Parameter<?> parameter) {
    return find(parameter).isPresent();
  }

  /** Whether the value was given rather than left at its default. */
  public boolean isGiven(Parameter<?> parameter) {
    return find(parameter).filter(given::containsKey).isPresent();
  }

  /** Whether the parameter counts with these settings: see {@link Parameter#condition()}. */
  public boolean isActive(Parameter<?> parameter) {
    return declared(parameter).isActiveIn(whole());
  }

  /**
   * Every value by name, in the declared order, as {@link #with(String, String)} reads it. A part's
   * parameter that neither counts nor was given is left out, so installing a part changes nothing.
   */
  public Map<String, String> asText() {
    Settings whole = whole();
    Map<String, String> text = new LinkedHashMap<>();
    for (Parameter<?> parameter : parameters) {
      if (!parameter.name().contains(Parameter.SCOPE)
          || whole.isGiven(parameter)
          || whole.isActive(parameter)) {
        text.put(parameter.name(), Parameter.text(whole.get(parameter)));
      }
    }
    return Collections.unmodifiableMap(text);
  }

  private Settings changed(Parameter<?> parameter, Object value) {
    Map<Parameter<?>, Object> values = new HashMap<>(given);
    values.put(parameter, value);
    return new Settings(algorithm, parameters, values, prefix);
  }

  private Settings whole() {
    return prefix.isEmpty() ? this : new Settings(algorithm, parameters, given, "");
  }

  @SuppressWarnings("unchecked") // The copies of a declaration have its type.
  private <T> Parameter<T> declared(Parameter<T> parameter) {
    return (Parameter<T>)
        find(parameter)
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        algorithm + " does not declare the parameter " + prefix + parameter));
  }

  private Optional<Parameter<?>> find(Parameter<?> parameter) {
    return copy(parameter, prefix + parameter.name()).or(() -> copy(parameter, parameter.name()));
  }

  private Optional<Parameter<?>> copy(Parameter<?> original, String name) {
    for (Parameter<?> parameter : parameters) {
      if (parameter.sharesOrigin(original) && parameter.name().equals(name)) {
        return Optional.of(parameter);
      }
    }
    return Optional.empty();
  }

  @Override
  public String toString() {
    return algorithm + asText();
  }
}
