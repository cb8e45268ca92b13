package dev.psokit.files.internal.file;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.Numbers;
import java.time.Duration;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a length of time: seconds, or a number and a unit such as {@code 500ms} or {@code 2h}. */
public final class Durations {
  private static final Pattern FORM = Pattern.compile("(.*[\\d.])\\s*+([a-z]*+)");
  private static final double LONGEST_SECONDS = 100 * 365 * 86_400.0;

  private Durations() {}

  /** Reads a time above 0; {@code what} names it in a refusal. */
  public static Duration parse(String what, String text) {
    Matcher parts = FORM.matcher(text.strip().toLowerCase(Locale.ROOT));
    double seconds =
        parts.matches() ? Numbers.real(what, parts.group(1)) * unit(parts.group(2)) : 0;
    if (seconds < 1e-3 || seconds > LONGEST_SECONDS) {
      throw new InvalidInputException(
          what
              + " must be a time of 1ms or more, such as 500ms, 60s, 5m or 2h, not '"
              + text
              + "'");
    }
    return Duration.ofNanos(Math.round(seconds * 1e9));
  }

  private static double unit(String name) {
    return switch (name) {
      case "ms", "millisecond", "milliseconds" -> 1e-3;
      case "", "s", "sec", "secs", "second", "seconds" -> 1;
      case "m", "min", "mins", "minute", "minutes" -> 60;
      case "h", "hour", "hours" -> 3600;
      case "d", "day", "days" -> 86_400;
      default -> 0;
    };
  }
}
