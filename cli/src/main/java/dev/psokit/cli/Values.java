package dev.psokit.cli;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.Numbers;
import dev.psokit.experiments.study.internal.WholeNumbers;
import java.util.Arrays;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads the values of options that are more than a number. */
final class Values {
  private static final Pattern SEPARATOR = Pattern.compile("\\s*[,;]\\s*|\\s+");

  private Values() {}

  /** Whole numbers from 1 and ranges of them, between commas: 1,4-8. */
  static int[] wholeNumbers(String option, String text) {
    WholeNumbers numbers = new WholeNumbers();
    for (String item : text.split(",", -1)) {
      if (!numbers.addRange(option, item)) {
        numbers.add(option, Numbers.whole(option, item));
      }
    }
    return numbers.toArray();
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
