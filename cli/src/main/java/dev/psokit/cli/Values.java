package dev.psokit.cli;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.Limits;
import dev.psokit.core.internal.Numbers;
import dev.psokit.experiments.store.internal.StudyLimits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads the values of options that are more than a number. */
final class Values {
  private static final Pattern RANGE = Pattern.compile("(\\d+)-(\\d+)");
  private static final Pattern SEPARATOR = Pattern.compile("\\s*[,;]\\s*|\\s+");

  private Values() {}

  /** Whole numbers from 1 and ranges of them, between commas: 1,4-8. */
  static int[] wholeNumbers(String option, String text) {
    List<Integer> numbers = new ArrayList<>();
    for (String item : text.split(",", -1)) {
      Matcher range = RANGE.matcher(item.strip());
      String from = range.matches() ? range.group(1) : item;
      String to = range.matches() ? range.group(2) : item;
      long first = Limits.check(option, Numbers.whole(option, from), 1, Integer.MAX_VALUE);
      long last = Limits.check(option, Numbers.whole(option, to), first, Integer.MAX_VALUE);
      Limits.check(
          "the number of " + option, numbers.size() + last - first + 1, 1, StudyLimits.RUNS);
      IntStream.rangeClosed((int) first, (int) last).forEach(numbers::add);
    }
    return numbers.stream().mapToInt(Integer::intValue).toArray();
  }

  /** Numbers between commas, semicolons or white space, perhaps in square brackets. */
  static double[] point(String text) {
    String bare = text.strip();
    if (bare.startsWith("[") && bare.endsWith("]")) {
      bare = bare.substring(1, bare.length() - 1).strip();
    }
    String[] words = SEPARATOR.split(bare, -1);
    // With decimal commas, "1,5 2,5" would pass for a point of four values.
    boolean blanks =
        Arrays.stream(bare.split(",", -1)).anyMatch(part -> SEPARATOR.matcher(part.strip()).find());
    if (blanks && bare.contains(",")) {
      throw new InvalidInputException(
          "commas are mixed with other separators; write decimals with a point");
    }
    double[] point = new double[words.length];
    Arrays.setAll(point, j -> Numbers.real("value " + (j + 1), words[j]));
    return point;
  }

  /** The two sides of a {@code --set}, whose form is given for the refusal. */
  static Map.Entry<String, String> assignment(String text, String form) {
    int equals = text.indexOf('=');
    if (equals < 1) {
      throw new InvalidInputException("--set needs " + form + ", not '" + text + "'");
    }
    return Map.entry(text.substring(0, equals).strip(), text.substring(equals + 1).strip());
  }
}
