package dev.psokit.experiments.study.internal;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.Limits;
import dev.psokit.experiments.store.internal.StudyLimits;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Collects dimensions or instances as users write them: numbers from 1, and ranges such as 4-8. */
public final class WholeNumbers {
  private static final Pattern RANGE =
      Pattern.compile("(\\d{1,9})\\s*(?:-|–|\\.\\.)\\s*(\\d{1,9})");

  private final List<Integer> numbers = new ArrayList<>();

  /** The values without repeats. Refuses one that is not from 1 to the most. */
  public static List<Integer> distinct(String what, int[] values, int most) {
    IntStream.of(values).forEach(value -> Limits.check(what, value, 1, most));
    return IntStream.of(values).distinct().boxed().toList();
  }

  /** Adds a range and returns true, or returns false if the text is not one. */
  public boolean addRange(String what, String text) {
    Matcher range = RANGE.matcher(text.strip());
    if (!range.matches()) {
      return false;
    }
    int first = Integer.parseInt(range.group(1));
    int last = Integer.parseInt(range.group(2));
    if (last < first) {
      throw new InvalidInputException(
          "the range " + text + " is empty; in " + what + " put the smaller end first");
    }
    add(what, first, last);
    return true;
  }

  /** Adds one number; {@code what} names the list in a refusal. */
  public WholeNumbers add(String what, long number) {
    add(what, number, number);
    return this;
  }

  private void add(String what, long first, long last) {
    Limits.check(what, first, 1, Integer.MAX_VALUE);
    Limits.check("the number of values", numbers.size() + last - first + 1, 1, StudyLimits.RUNS);
    IntStream.rangeClosed((int) first, (int) last).forEach(numbers::add);
  }

  public int[] toArray() {
    return numbers.stream().mapToInt(Integer::intValue).toArray();
  }
}
