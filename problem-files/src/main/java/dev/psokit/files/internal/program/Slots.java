package dev.psokit.files.internal.program;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.Names;
import dev.psokit.core.internal.Numbers;
import dev.psokit.core.problem.Variable;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * What placeholders may name, as places in one array of values: the point, and after it those of
 * the file's constants and named formulas that a placeholder has asked for. It does not change once
 * the file is read.
 */
public final class Slots {
  private static final Pattern ELEMENT = Pattern.compile("(.+)\\[[^\\[\\]]*+]");

  private final List<Variable> variables;
  private final Set<String> formulas;
  private final Function<String, Derived> derive;
  private final Map<String, Slot> slots = new LinkedHashMap<>();
  private int size;

  /** How many numbers a constant or a named formula has, and whether they follow the point. */
  public record Derived(int size, boolean varies) {}

  /** A value, or the elements of a list. */
  record Slot(int first, int count, boolean varies) {}

  /** {@code derive} is called once for each of the formulas that is used, in the array's order. */
  public Slots(List<Variable> variables, Set<String> formulas, Function<String, Derived> derive) {
    this.variables = variables;
    this.formulas = formulas;
    this.derive = derive;
    variables.forEach(variable -> slots.put(variable.name(), new Slot(size++, 1, true)));
  }

  /** Lets a name stand for all the elements of a list variable. */
  public void addList(String name, int count) {
    slots.put(name, new Slot(find(name + "[1]").orElseThrow().first, count, true));
  }

  /** The length of the array. */
  public int size() {
    return size;
  }

  Optional<Slot> find(String name) {
    if (formulas.contains(name) && !slots.containsKey(name)) {
      Derived derived = derive.apply(name);
      slots.put(name, new Slot(size, derived.size, derived.varies));
      size += derived.size;
    }
    return Optional.ofNullable(slots.get(name));
  }

  boolean has(String name) {
    return slots.containsKey(name) || formulas.contains(name);
  }

  /** Whether it reads as an element of a list that is known, such as w[0]. */
  boolean looksLikeElement(String name) {
    Matcher element = ELEMENT.matcher(name);
    return element.matches()
        && (slots.containsKey(element.group(1) + "[1]") || formulas.contains(element.group(1)));
  }

  InvalidInputException unknown(String name) {
    Set<String> known = new LinkedHashSet<>(slots.keySet());
    known.addAll(formulas);
    return new InvalidInputException(
        Names.unknown("variable (letter case counts)", name, known).getMessage()
            + "; write {{"
            + name
            + "}} to pass the braces on");
  }

  Slot point() {
    return new Slot(0, variables.size(), true);
  }

  /** A name as its text, a step as its plain decimal, and any other number at full precision. */
  List<String> texts(Slot slot, double[] values) {
    return IntStream.range(slot.first, slot.first + slot.count)
        .mapToObj(
            i -> i < variables.size() ? variables.get(i).text(values[i]) : Numbers.text(values[i]))
        .toList();
  }

  /** As {@link #texts}, but -0.00000004 for -4e-8, which an option parser takes for a flag. */
  List<String> arguments(Slot slot, double[] values) {
    List<String> texts = texts(slot, values);
    return IntStream.range(0, slot.count)
        .mapToObj(
            i -> {
              double value = values[slot.first + i];
              return value < 0 && Double.isFinite(value) ? Numbers.plain(value) : texts.get(i);
            })
        .toList();
  }
}
