package dev.psokit.experiments.report.internal.analysis;

import dev.psokit.core.internal.Numbers;
import java.util.List;
import java.util.Locale;

/** Numbers and lists for people, whatever the locale. */
public final class Words {
  /** A smaller p-value is shown only as being below this. */
  public static final double LEAST_P = 1e-99;

  private static final int LONGEST_LIST = 6;

  private Words() {}

  /** A count with its noun, such as "1 run" or "1,200 runs". */
  public static String count(long count, String noun) {
    return whole((double) count) + " " + noun + (count == 1 ? "" : "s");
  }

  public static String whole(double value) {
    return String.format(Locale.ROOT, "%,.0f", value);
  }

  public static String fixed(double value, int decimals) {
    return String.format(Locale.ROOT, "%." + decimals + "f", value);
  }

  /** With an exponent and this many significant digits; 0 is "0". */
  public static String scientific(double value, int digits) {
    return value == 0 ? "0" : String.format(Locale.ROOT, "%." + (digits - 1) + "e", value);
  }

  /** A problem's own value, with seven significant digits. */
  public static String value(double value) {
    return value == 0 ? "0" : String.format(Locale.ROOT, "%.7g", value);
  }

  /** A share in per cent, which is 0% or 100% only if it is exactly that. */
  public static String percent(double share) {
    long percent = Math.round(100 * share);
    return (share > 0 && share < 1 ? Math.max(1, Math.min(99, percent)) : percent) + "%";
  }

  public static String p(double p) {
    if (p < LEAST_P) {
      return "<" + Numbers.text(LEAST_P);
    }
    return p < 0.001 ? scientific(p, 2) : fixed(p, 3);
  }

  /** A user's text as one line that cannot steer a terminal. */
  public static String inert(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }

  /** "a, b and c"; a long list is cut short. */
  public static String list(List<String> items) {
    boolean cut = items.size() > LONGEST_LIST;
    int listed = cut ? LONGEST_LIST - 1 : items.size() - 1;
    String last = cut ? items.size() - listed + " more" : items.get(listed);
    return listed == 0 ? last : String.join(", ", items.subList(0, listed)) + " and " + last;
  }
}
