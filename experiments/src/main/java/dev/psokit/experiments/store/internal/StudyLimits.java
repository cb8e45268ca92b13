package dev.psokit.experiments.store.internal;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.Limits;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Sizes far above real use, past which a study is refused rather than left to fill the machine. */
public final class StudyLimits {
  public static final int RUNS = 100_000;
  public static final int TOTAL_RUNS = 1_000_000;
  public static final int ALGORITHMS = 1000;
  public static final int PROBLEMS = 10_000;
  public static final int LABEL_LENGTH = 200;
  static final long FILE_BYTES = 64L << 20;

  private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}]");

  private StudyLimits() {}

  /** A user's name for something, stripped. Refuses one that is empty, long or unprintable. */
  public static String label(String what, String text) {
    String stripped = text.strip();
    Limits.check("a " + what + "'s length", stripped.length(), 1, LABEL_LENGTH);
    Matcher unprintable = UNPRINTABLE.matcher(stripped);
    if (unprintable.find()) {
      throw new InvalidInputException(
          "the "
              + what
              + " '"
              + unprintable.replaceAll("?")
              + "' must be one line of printable text");
    }
    return stripped;
  }
}
