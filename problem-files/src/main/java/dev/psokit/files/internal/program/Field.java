package dev.psokit.files.internal.program;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.Numbers;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The format of a placeholder such as {@code {t:10.4f}}, as C's printf has it. With a width alone,
 * a number has as many digits as fit.
 *
 * @param placeholder as it was typed, for messages
 * @param width 0 for any
 * @param style f, e, E, g, G or d; or a space for as many digits as fit
 */
record Field(String placeholder, boolean zeros, int width, int precision, char style) {
  private static final Pattern FORM =
      Pattern.compile("(0)?([1-9]\\d?)?(?:(?:\\.(\\d\\d?))?([feEgG])|(d))?");
  private static final char FITTING = ' ';
  private static final int DEFAULT_PRECISION = 6;

  /** Below this power of ten, C's %g takes an exponent. */
  private static final int LEAST_PLAIN_POWER = -4;

  static Field of(String name, String format) {
    String placeholder = "{" + name + ":" + format + "}";
    Matcher parts = FORM.matcher(format);
    if (!parts.matches() || format.equals("0")) {
      throw new InvalidInputException(
          "%1$s is no field; write {%2$s:10.4f} or {%2$s:12.5e} as in C, {%2$s:10} for as many digits as fit, or {%1$s} to pass the braces on"
              .formatted(placeholder, name));
    }
    String style =
        Objects.requireNonNullElse(parts.group(4), Objects.toString(parts.group(5), " "));
    return new Field(
        placeholder,
        parts.group(1) != null,
        parts.group(2) == null ? 0 : Integer.parseInt(parts.group(2)),
        parts.group(3) == null ? DEFAULT_PRECISION : Integer.parseInt(parts.group(3)),
        style.charAt(0));
  }

  /** How many decimals of a number of this size it keeps. It is negative where tens are lost. */
  int decimals(BigDecimal value) {
    int power = power(value);
    return switch (style) {
      case 'f' -> precision;
      case 'd' -> 0;
      case 'e', 'E' -> precision - power;
      case 'g', 'G' -> Math.max(1, precision) - 1 - power;
      default -> {
        int room = width - (value.signum() < 0 ? 1 : 0);
        int plain = room - Math.max(0, power) - "0.".length();
        int scaled = Math.max(0, room - ("0.e" + power).length()) - power;
        yield plain >= 0 ? Math.max(plain, room >= ("0.e" + power).length() ? scaled : 0) : scaled;
      }
    };
  }

  private static int power(BigDecimal value) {
    return value.signum() == 0 ? 0 : value.precision() - value.scale() - 1;
  }

  /**
   * A number in this field; empty if it does not fit.
   *
   * @param whole whether it needs no point. Without one, Fortran would shift a real number's
   *     digits.
   */
  Optional<String> text(double value, boolean whole) {
    if (!Double.isFinite(value)) {
      return Optional.empty();
    }
    BigDecimal exact = BigDecimal.valueOf(value);
    if (whole && style == FITTING) {
      return padded(Numbers.plain(value));
    }
    BigDecimal rounded = exact.setScale(decimals(exact), RoundingMode.HALF_EVEN);
    BigDecimal brief = rounded.stripTrailingZeros();
    int power = power(brief);
    return switch (style) {
      case 'f', 'd' -> padded(rounded.toPlainString());
      case 'e', 'E' ->
          padded(
              brief.scaleByPowerOfTen(-power).setScale(precision).toPlainString()
                  + exponent(power));
      case 'g', 'G' ->
          padded(
              power < LEAST_PLAIN_POWER || power >= Math.max(1, precision)
                  ? brief.scaleByPowerOfTen(-power).toPlainString() + exponent(power)
                  : brief.toPlainString());
      default ->
          withPoint(brief, "").or(() -> withPoint(brief.scaleByPowerOfTen(-power), "e" + power));
    };
  }

  private String exponent(int power) {
    return String.format(Locale.ROOT, Character.isUpperCase(style) ? "E%+03d" : "e%+03d", power);
  }

  private Optional<String> withPoint(BigDecimal number, String exponent) {
    String digits = number.toPlainString();
    return number.scale() > 0
        ? padded(digits + exponent)
        : padded(digits + ".0" + exponent).or(() -> padded(digits + "." + exponent));
  }

  /** A name in this field; empty if it does not fit, or if the field is one for numbers. */
  Optional<String> name(String name) {
    return style == FITTING && !zeros ? padded(name) : Optional.empty();
  }

  private Optional<String> padded(String text) {
    int gap = width - text.length();
    if (gap <= 0) {
      return gap == 0 || width == 0 ? Optional.of(text) : Optional.empty();
    }
    int sign = zeros && text.startsWith("-") ? 1 : 0;
    return Optional.of(
        text.substring(0, sign) + (zeros ? "0" : " ").repeat(gap) + text.substring(sign));
  }
}
