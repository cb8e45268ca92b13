package dev.psokit.core.internal;

import dev.psokit.core.InvalidInputException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.regex.Pattern;

/** Reads numbers as people type them (1e5, 200_000, +.5), whatever the locale. */
public final class Numbers {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,4})?");
  private static final Pattern GROUPING = Pattern.compile("(?<=\\d)_(?=\\d)");
  private static final int LONGEST = 400;

  private Numbers() {}

  /** Reads a finite number; {@code what} names it in a refusal. */
  public static double real(String what, String text) {
    double value = Double.parseDouble(digits(what, text, "a number"));
    if (Double.isInfinite(value)) {
      throw new InvalidInputException(what + " must be a finite number, not '" + text + "'");
    }
    return value;
  }

  /** Reads a whole number; {@code what} names it in a refusal. */
  public static long whole(String what, String text) {
    try {
      return new BigDecimal(digits(what, text, "a whole number")).longValueExact();
    } catch (ArithmeticException e) {
      throw new InvalidInputException(
          what + " must be a whole number of at most 18 digits, not '" + text + "'", e);
    }
  }

  /** Text that reads back as the same value, without a needless ".0". */
  public static String text(double value) {
    return value == Math.rint(value) && Math.abs(value) < 1e15
        ? Long.toString((long) value)
        : Double.toString(value).replace(".0E", "E").replace('E', 'e');
  }

  /** A finite number without an exponent, such as 0.00001 or -20. */
  public static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  private static String digits(String what, String text, String kind) {
    String digits = GROUPING.matcher(text.strip().replace('\u2212', '-')).replaceAll("");
    if (digits.length() > LONGEST || !DECIMAL.matcher(digits).matches()) {
      String hint = text.contains(",") ? "; write decimals with a point, and no commas" : "";
      throw new InvalidInputException(what + " must be " + kind + ", not '" + text + "'" + hint);
    }
    return digits;
  }

  /**
   * A length of time as a forecast gives it: at least two of its unit, such as "90 min" or "11 h".
   */
  public static String roughly(Duration time) {
    if (time.toDays() >= 2) {
      return Math.round(time.toHours() / 24.0) + " days";
    }
    if (time.toHours() >= 2) {
      return Math.round(time.toMinutes() / 60.0) + " h";
    }
    return time.toMinutes() >= 2
        ? Math.round(time.toSeconds() / 60.0) + " min"
        : time.toSeconds() + " s";
  }
}
