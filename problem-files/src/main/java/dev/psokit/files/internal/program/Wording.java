package dev.psokit.files.internal.program;

import dev.psokit.core.InvalidInputException;
import dev.psokit.files.internal.program.Slots.Slot;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Text in which {@code {name}} stands for a value, and {@code {{name}}} for the name in braces.
 *
 * @param literals the text before each placeholder, and after the last
 */
record Wording(List<String> literals, List<Slot> places, Slots slots) {
  private static final String NAME = "[\\p{L}_][\\p{L}\\d_-]*+";
  private static final Pattern LIKE_A_NAME = Pattern.compile(NAME);
  private static final Pattern IN_A_WORD = Pattern.compile("\\{(\\{[^{}]+})}|\\{([^{}]+)}");

  /** Input files have braces of their own, so here only those around a name are doubled. */
  private static final Pattern IN_A_FILE =
      Pattern.compile(
          "\\{(\\{ *+" + NAME + "(?:\\[\\d++])?(?::[\\w.]++)? *+})}|\\{([^{}\\r\\n]++)}");

  /** A name and what is meant as a format, in C's, Python's or Fortran's way. */
  private static final Pattern FORMATTED =
      Pattern.compile("(.+):([%<>+-]?[a-zA-Z]{0,2}[\\d.]++[a-zA-Z]?|[feEgGd])");

  /** Release 0.2.0 refused these formats in a template, and passed all others on. */
  private static final Pattern ONCE_REFUSED = Pattern.compile(":[\\d.]++[a-zA-Z]$");

  /** One of a command's arguments. */
  static Wording ofWord(String word, Slots slots) {
    return of(
        word,
        IN_A_WORD,
        slots,
        found -> LIKE_A_NAME.matcher(found.group(2).strip()).matches(),
        false);
  }

  /** A template, in which a shell's {@code ${HOME}} and a block like {@code { wall }} stay. */
  static Wording ofFile(String text, Slots slots) {
    Predicate<Matcher> misspelt =
        found ->
            (LIKE_A_NAME.matcher(found.group(2)).matches()
                    && !text.startsWith("$", found.start() - 1))
                || slots.has(ONCE_REFUSED.matcher(found.group(2).strip()).replaceFirst(""));
    return of(text, IN_A_FILE, slots, misspelt, true);
  }

  private static Wording of(
      String text, Pattern braces, Slots slots, Predicate<Matcher> misspelt, boolean hasLines) {
    List<String> literals = new ArrayList<>();
    List<Slot> places = new ArrayList<>();
    StringBuilder literal = new StringBuilder();
    Matcher found = braces.matcher(text);
    while (found.find()) {
      String name = found.group(2);
      Optional<Slot> slot;
      try {
        slot =
            name == null
                ? Optional.empty()
                : slot(name, text.startsWith("$", found.start() - 1), slots, hasLines);
        if (slot.isEmpty()
            && name != null
            && (misspelt.test(found) || slots.looksLikeElement(name))) {
          throw slots.unknown(name);
        }
      } catch (InvalidInputException e) {
        long line = text.substring(0, found.end()).lines().count();
        throw new InvalidInputException(
            (hasLines ? "line " + line + ": " : "") + e.getMessage(), e);
      }
      if (slot.isPresent()) {
        found.appendReplacement(literal, "");
        literals.add(literal.toString());
        literal.setLength(0);
        places.add(slot.get());
      } else {
        found.appendReplacement(literal, name == null ? "$1" : "$0");
      }
    }
    literals.add(found.appendTail(literal).toString());
    return new Wording(literals, places, slots);
  }

  /** What the text between two braces stands for. A shell's {@code ${x:1}} is no field. */
  private static Optional<Slot> slot(
      String inside, boolean afterDollar, Slots slots, boolean inTemplate) {
    Matcher parts = FORMATTED.matcher(inside);
    if (slots.has(inside) || !parts.matches() || !slots.has(parts.group(1))) {
      return slots.find(inside);
    }
    boolean wasText = !inTemplate || !ONCE_REFUSED.matcher(inside).find();
    return afterDollar && wasText
        ? Optional.empty()
        : slots.find(parts.group(1), parts.group(2), wasText);
  }

  /** Whether it differs from point to point. */
  boolean varies() {
    return places.stream().anyMatch(Slot::varies);
  }

  /** The text; a list's elements have spaces between them, unless they have a width. */
  String text(double[] values) {
    return filled(values, false);
  }

  /** The text as arguments: one, or one for each element if it is nothing but a list. */
  List<String> arguments(double[] values) {
    return literals.equals(List.of("", ""))
        ? slots.arguments(places.get(0), values)
        : List.of(filled(values, true));
  }

  private String filled(double[] values, boolean isArgument) {
    StringBuilder text = new StringBuilder(literals.get(0));
    for (int i = 0; i < places.size(); i++) {
      List<String> texts =
          isArgument && text.isEmpty()
              ? slots.arguments(places.get(i), values)
              : slots.texts(places.get(i), values);
      text.append(String.join(places.get(i).gap(), texts)).append(literals.get(i + 1));
    }
    return text.toString();
  }
}
