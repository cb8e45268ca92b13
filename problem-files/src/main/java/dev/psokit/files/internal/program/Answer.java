package dev.psokit.files.internal.program;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.Numbers;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads a program's answer: the objective, then the constraints, as any language prints them. */
final class Answer {
  private static final Pattern SEPARATOR = Pattern.compile("[\\s,;]+");
  private static final int LONGEST_QUOTED = 200;

  private Answer() {}

  /** The line's numbers, if it has that many and nothing else. */
  static Optional<double[]> numbers(String line, int count) {
    try {
      double[] numbers = SEPARATOR.splitAsStream(line).mapToDouble(Answer::number).toArray();
      return numbers.length == count ? Optional.of(numbers) : Optional.empty();
    } catch (InvalidInputException e) {
      return Optional.empty();
    }
  }

  /** Says why a line is no answer. */
  static String complaint(String line, int count) {
    return "answered '"
        + (line.length() > LONGEST_QUOTED ? line.substring(0, LONGEST_QUOTED) + "..." : line)
        + "' in place of "
        + (count == 1
            ? "one number"
            : count + " numbers (the objective, then 'constraints: " + (count - 1) + "')");
  }

  private static double number(String word) {
    String lower = word.toLowerCase(Locale.ROOT);
    return switch (lower) {
      case "nan", "-nan", "+nan", "na" -> Double.NaN;
      case "inf", "+inf", "infinity", "+infinity" -> Double.POSITIVE_INFINITY;
      case "-inf", "-infinity" -> Double.NEGATIVE_INFINITY;
      // Fortran writes its exponents with a D.
      default -> Numbers.real("an answer", lower.replace('d', 'e'));
    };
  }
}
