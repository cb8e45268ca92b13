package dev.psokit.cli;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.Numbers;
import dev.psokit.experiments.study.internal.WholeNumbers;
import java.util.Map;

/** Reads the values of options that are more than a number. */
final class Values {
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

  /** The two sides of a {@code --set}, whose form is given for the refusal. */
  static Map.Entry<String, String> assignment(String text, String form) {
    int equals = text.indexOf('=');
    if (equals < 1) {
      throw new InvalidInputException("--set needs " + form + ", not '" + text + "'");
    }
    return Map.entry(text.substring(0, equals).strip(), text.substring(equals + 1).strip());
  }
}
