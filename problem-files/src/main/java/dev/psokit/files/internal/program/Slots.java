package dev.psokit.files.internal.program;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.Names;
import dev.psokit.core.internal.Numbers;
import dev.psokit.core.problem.EvaluationFailedException;
import dev.psokit.core.problem.Variable;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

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
  private final Fields fields;
  private final Predicate<String> staysText;
  private final Set<String> notices = new LinkedHashSet<>();
  private boolean anyField;
  private int size;

  /** How many numbers a constant or a named formula has, and whether they follow the point. */
  public record Derived(int size, boolean varies) {}

  /** A value, or the elements of a list, and the field in which each is written. */
  record Slot(int first, int count, boolean varies, @Nullable Field field) {
    Slot(int first, int count, boolean varies) {
      this(first, count, varies, null);
    }

    /** Fields of a fixed width follow each other without a gap. */
    String gap() {
      return field != null && field.width() > 0 ? "" : " ";
    }
  }

  /**
   * The places of a file's values.
   *
   * @param derive called once for each of the formulas that is used, in the array's order
   * @param staysText whether braces with this name and a format, which release 0.2.0 passed on,
   *     still are
   */
  public Slots(
      List<Variable> variables,
      Set<String> formulas,
      Function<String, Derived> derive,
      Predicate<String> staysText) {
    this.fields = new Fields(variables);
    this.staysText = staysText;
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

  /**
   * The slot of a known name in a field, or none if the braces are to be passed on.
   *
   * @param wasText whether release 0.2.0 passed them on
   */
  Optional<Slot> find(String name, String format, boolean wasText) {
    if (wasText && staysText.test(name)) {
      notices.add(
          "{%1$s:%2$s} is passed on as it stands; write 'version: 3' in the file to make it a field, or {{%1$s:%2$s}} to keep it without this notice"
              .formatted(name, format));
      return Optional.empty();
    }
    Slot plain = find(name).orElseThrow();
    Field field = Field.of(name, format);
    anyField = true;
    for (int i = plain.first; i < Math.min(plain.first + plain.count, variables.size()); i++) {
      fields.add(i, field);
    }
    return Optional.of(new Slot(plain.first, plain.count, plain.varies, field));
  }

  /** Whether any placeholder has a field. */
  public boolean hasFields() {
    return anyField;
  }

  public Fields fields() {
    return fields;
  }

  /** What the user should know about the placeholders. */
  public List<String> notices() {
    return Stream.concat(notices.stream(), fields.notice().stream()).toList();
  }

  /** Whether a plain placeholder of this name can have as many digits as a double. */
  boolean isLong(String name) {
    Slot slot = slots.get(name);
    return slot != null
        && slot.varies
        && (slot.first >= variables.size() || !variables.get(slot.first).isDiscrete());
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

  /**
   * Outside a field, a name as its text, a step as its plain decimal, and any other number at full
   * precision.
   */
  List<String> texts(Slot slot, double[] values) {
    Field field = slot.field;
    if (field != null) {
      return IntStream.range(slot.first, slot.first + slot.count)
          .mapToObj(
              i ->
                  fields
                      .text(i, field, values[i])
                      .orElseThrow(
                          () -> new EvaluationFailedException(fields.misfit(i, field, values[i]))))
          .toList();
    }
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
              return value < 0 && Double.isFinite(value) && slot.field == null
                  ? Numbers.plain(value)
                  : texts.get(i);
            })
        .toList();
  }
}
