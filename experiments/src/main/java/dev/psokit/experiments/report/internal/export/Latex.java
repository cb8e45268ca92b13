package dev.psokit.experiments.report.internal.export;

import java.text.Normalizer;
import java.util.Locale;
import java.util.stream.Collectors;

/** Turns any text into ASCII that pdfLaTeX sets as that text. */
final class Latex {
  private static final String GREEK = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ";
  private static final String[] GREEK_NAMES =
      ("alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau"
              + " upsilon varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega")
          .split(" ", -1);
  private static final String ACCENTS = "\u0300\u0301\u0302\u0303\u0304\u0308\u030a\u030c\u0327";
  private static final String ACCENT_COMMANDS = "`'^~=\"rvc";

  private Latex() {}

  /** A character that pdfLaTeX's standard fonts lack becomes its code, such as [U+7C92]. */
  static String escape(String text) {
    return text.codePoints().mapToObj(Latex::escape).collect(Collectors.joining());
  }

  private static String escape(int c) {
    return switch (c) {
      case '#', '$', '%', '&', '_', '{', '}' -> "\\" + (char) c;
      case '\\' -> "$\\backslash$";
      case '<', '>', '|' -> "$" + (char) c + "$";
      case '^', '~' -> "\\" + (char) c + "{}";
      case '"' -> "\\texttt{\\char34}";
      case '-', '[', '*', '`', '\'' -> "{" + (char) c + "}";
      case '\n', '\r', '\t' -> " ";
      case 'ß' -> "{\\ss}";
      case 'ø' -> "{\\o}";
      default -> c >= ' ' && c <= '~' ? Character.toString(c) : foreign(c);
    };
  }

  private static String foreign(int c) {
    if (GREEK.indexOf(c) >= 0) {
      return "$\\" + GREEK_NAMES[GREEK.indexOf(c)] + "$";
    }
    String parts = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFD);
    if (parts.matches("[A-Za-z][" + ACCENTS + "]")) {
      char command = ACCENT_COMMANDS.charAt(ACCENTS.indexOf(parts.charAt(1)));
      return "\\" + command + "{" + parts.charAt(0) + "}";
    }
    return String.format(Locale.ROOT, "{[}U+%04X]", c);
  }
}
