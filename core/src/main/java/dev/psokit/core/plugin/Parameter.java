package dev.psokit.core.plugin;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.Limits;
import dev.psokit.core.internal.Names;
import dev.psokit.core.internal.Numbers;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * The one declaration of an algorithm's parameter, which builders, the command line, study files
 * and stored settings all use. Immutable.
 *
 * <pre>{@code
 * static final Parameter<Double> JUMPING_RATE =
 *     Parameter.real("jumping-rate", 0.3, 0, 1, "Chance of an opposition generation");
 * }</pre>
 */
public final class Parameter<T> {
  private final String name;
  private final String meaning;
  private final Domain<T> domain;
  private final Function<Settings, T> fallback;
  private final String defaultText;

  private record Domain<T>(
      Class<T> type, String range, Predicate<T> allows, Function<String, T> parser) {}

  private Parameter(
      String name, String meaning, Domain<T> domain, Function<Settings, T> fallback, String text) {
    this.name = name;
    this.meaning = meaning;
    this.domain = domain;
    this.fallback = fallback;
    this.defaultText = text;
  }

  private static <T> Parameter<T> of(String name, T value, String meaning, Domain<T> domain) {
    Parameter<T> parameter = new Parameter<>(name, meaning, domain, any -> value, text(value));
    parameter.check(value);
    return parameter;
  }

  /** A real number from {@code least} to {@code most}, both included. */
  public static Parameter<Double> real(
      String name, double defaultValue, double least, double most, String meaning) {
    String range = Numbers.text(least) + " to " + Numbers.text(most);
    Predicate<Double> allows = value -> value >= least && value <= most;
    return of(
        name,
        defaultValue,
        meaning,
        new Domain<>(Double.class, range, allows, text -> Numbers.real(name, text)));
  }

  /** A whole number from {@code least} to {@code most}, both included. */
  public static Parameter<Integer> integer(
      String name, int defaultValue, int least, int most, String meaning) {
    Predicate<Integer> allows = value -> value >= least && value <= most;
    Function<String, Integer> parser =
        text -> (int) Limits.check(name, Numbers.whole(name, text), least, most);
    return of(
        name,
        defaultValue,
        meaning,
        new Domain<>(Integer.class, least + " to " + most, allows, parser));
  }

  /** The parameter {@code swarm-size}. */
  public static Parameter<Integer> swarmSize(int defaultValue, int least) {
    return integer("swarm-size", defaultValue, least, Limits.POPULATION, "Number of particles, N");
  }

  /** One of an enum's constants, written in lower-kebab-case. */
  public static <E extends Enum<E>> Parameter<E> choice(
      String name, E defaultValue, String meaning) {
    Class<E> type = defaultValue.getDeclaringClass();
    List<E> all = List.of(type.getEnumConstants());
    String range = all.stream().map(Names::of).collect(Collectors.joining(", "));
    return of(
        name,
        defaultValue,
        meaning,
        new Domain<>(type, range, all::contains, text -> Names.find(name, text, all, Names::of)));
  }

  /** This parameter with another default where another parameter has the given value. */
  public <U> Parameter<T> defaultWhen(Parameter<U> other, U otherValue, T defaultValue) {
    check(defaultValue);
    return new Parameter<>(
        name,
        meaning,
        domain,
        settings ->
            settings.get(other).equals(otherValue) ? defaultValue : fallback.apply(settings),
        defaultText
            + " ("
            + text(defaultValue)
            + " with "
            + other.name
            + "="
            + text(otherValue)
            + ")");
  }

  /** This parameter with the value of another as its default. */
  public Parameter<T> defaultTo(Parameter<T> other) {
    return new Parameter<>(name, meaning, domain, settings -> settings.get(other), other.name);
  }

  public String name() {
    return name;
  }

  public String meaning() {
    return meaning;
  }

  /** The allowed values, for people. */
  public String range() {
    return domain.range();
  }

  /** The default and what it depends on, for people. */
  public String defaultText() {
    return defaultText;
  }

  T defaultIn(Settings settings) {
    return fallback.apply(settings);
  }

  T parse(String text) {
    return check(domain.parser().apply(text));
  }

  T check(Object value) {
    T typed = domain.type().cast(Objects.requireNonNull(value, name));
    if (!domain.allows().test(typed)) {
      throw new InvalidInputException(name + " must be from " + range() + ", not " + text(value));
    }
    return typed;
  }

  static String text(Object value) {
    if (value instanceof Enum<?> constant) {
      return Names.of(constant);
    }
    return value instanceof Double real ? Numbers.text(real) : value.toString();
  }

  @Override
  public String toString() {
    return name;
  }
}
