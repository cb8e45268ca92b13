package dev.psokit.files.internal.formula;

import dev.psokit.core.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A word or sign of a formula.
 *
 * @param text its plain spelling: {@code *} for ×, a call's name without the bracket, a text
 *     without its quotes, and a superscript as ordinary digits
 * @param start where it begins in the formula
 */
record Token(Kind kind, String text, int start) {
  static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\d_]*+");

  /** A name, or that of a column after that of its data set, as in cold.t. */
  static final Pattern DOTTED_NAME = Pattern.compile(NAME + "(?:\\." + NAME + ")?+");

  private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";
  private static final String LOWERED = "0123456789+-";
  private static final Pattern NEXT =
      Pattern.compile(
          "(?<number>[\\d.][\\d._]*+(?:[eE][+−–-]?\\d++)?)"
              + ("|(?<name>" + DOTTED_NAME + ")(?<call>[\\s\\h]*+\\()?")
              + "|(?<raised>[⁺⁻]?[⁰¹²³⁴-⁹]++)"
              + "|(?<text>\"[^\"]*+\"|'[^']*+'|[“„][^“”]*+[“”]|‘[^’]*+’)"
              + "|\\*\\*|[<>=!]++|&&|\\|\\||[^\\s\\h]");

  private static final Map<String, String> SPELLINGS =
      Map.ofEntries(
          Map.entry("**", "^"),
          Map.entry("÷", "/"),
          Map.entry("−", "-"),
          Map.entry("–", "-"),
          Map.entry("×", "*"),
          Map.entry("·", "*"),
          Map.entry("⋅", "*"),
          Map.entry("≤", "<="),
          Map.entry("≥", ">="),
          Map.entry("≠", "!="),
          Map.entry("=", "=="));
  private static final List<String> SIGNS =
      List.of("+", "-", "*", "/", "^", "(", ")", "[", "]", ",", "<", "<=", ">", ">=", "==", "!=");

  enum Kind {
    NUMBER,
    NAME,
    CALL,
    SUPERSCRIPT,
    TEXT,
    SIGN
  }

  static List<Token> split(String formula) {
    List<Token> tokens = new ArrayList<>();
    for (Matcher found = NEXT.matcher(formula); found.find(); ) {
      tokens.add(of(found));
    }
    return tokens;
  }

  private static Token of(Matcher found) {
    String text = found.group();
    int start = found.start();
    if (found.group("number") != null) {
      return new Token(Kind.NUMBER, text.replace('–', '-'), start);
    }
    if (found.group("name") != null) {
      return new Token(
          found.group("call") != null ? Kind.CALL : Kind.NAME, found.group("name"), start);
    }
    if (found.group("raised") != null) {
      StringBuilder digits = new StringBuilder();
      text.chars().forEach(c -> digits.append(LOWERED.charAt(RAISED.indexOf(c))));
      return new Token(Kind.SUPERSCRIPT, digits.toString(), start);
    }
    if (found.group("text") != null) {
      return new Token(Kind.TEXT, text.substring(1, text.length() - 1), start);
    }
    String sign = SPELLINGS.getOrDefault(text, text);
    if (!SIGNS.contains(sign)) {
      throw new InvalidInputException(
          "'" + sign + "' has no meaning in a formula; " + wayRound(sign));
    }
    return new Token(Kind.SIGN, sign, start);
  }

  private static String wayRound(String sign) {
    return switch (sign) {
      case "?" -> "for a choice write if(condition, a, b)";
      case ":" -> "for a choice write if(condition, a, b), and for an element w[1]";
      case "%" -> "write mod(a, b) for a remainder, or divide by 100";
      case "&", "&&" -> "write and";
      case "|", "||" -> "write or, or abs(...)";
      case "!" -> "write not";
      case "~" -> "write = between the sides of a fit, or not before a condition";
      case "√" -> "write sqrt(...)";
      case "\"", "'" -> "close the quote";
      default ->
          "<>=!".indexOf(sign.charAt(0)) >= 0
              ? "compare with < <= > >= == or !="
              : "use + - * / ^ and round brackets";
    };
  }
}
