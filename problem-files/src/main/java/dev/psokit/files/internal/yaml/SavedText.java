package dev.psokit.files.internal.yaml;

import dev.psokit.core.InvalidInputException;
import dev.psokit.files.internal.text.TextFile;
import java.nio.file.Path;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Undoes what editors and word processors do to a file. Every line keeps its number. */
final class SavedText {
  private static final int MEGABYTES = 8;
  static final int MOST_BYTES = MEGABYTES << 20;

  private static final String AT_VALUE = "(?<![^\\h\\n\\[{,])";
  private static final String VERBATIM =
      AT_VALUE + "(?:\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|'[^'\\n]*+'(?:'[^'\\n]*+')*+)";

  /**
   * Quoted text and comments, which stay; then text in curly double (group 1) or single (2) quotes,
   * an unusual space (3) and a dash that begins an item (4).
   */
  private static final Pattern TYPOGRAPHY =
      Pattern.compile(
          VERBATIM
              + "|(?<![^\\h\\n])#[^\\n]*+"
              + "|(?=[“”„‘’])(?<=^|[:,\\[{-]\\h{0,40})(?:[“”„]([^“”\\n]*+)[“”]"
              + "|[‘’]([^‘’\\n]*+)[‘’])(?=\\h*+(?:$|[:,\\]}#]))"
              + "|([\\h&&[^ \\t]])"
              + "|(?=[–—−•]\\h)(?<=^\\h{0,40})(.)",
          Pattern.MULTILINE | Pattern.UNIX_LINES);

  private static final Pattern MARKDOWN_FENCE =
      Pattern.compile("(?s)\\A(\\s*+)```\\w*+\\h*+(\\n.*\\n)```\\s*+\\z");
  private static final Pattern TAB = Pattern.compile(VERBATIM + "|\\t");

  private SavedText() {}

  static String read(Path file) {
    byte[] bytes = TextFile.bytes(file, "YAML", MEGABYTES);
    String text = TextFile.decode(bytes, TextFile.charset(bytes));
    if (text.indexOf('\0') >= 0) {
      throw new InvalidInputException(file + " is not a text file; save it as plain text in UTF-8");
    }
    String unfenced = MARKDOWN_FENCE.matcher(text).replaceFirst("$1$2");
    return TYPOGRAPHY.matcher(unfenced).replaceAll(SavedText::plain);
  }

  /** Replaces tabs outside quotes by spaces up to the next multiple of the width. */
  static String withoutTabs(String text, int width) {
    StringBuilder result = new StringBuilder();
    for (String line : text.split("\n", -1)) {
      int start = result.length();
      Matcher matcher = TAB.matcher(line);
      while (matcher.find()) {
        if (matcher.group().equals("\t")) {
          matcher.appendReplacement(result, "");
          result.append(" ".repeat(width - (result.length() - start) % width));
        }
      }
      matcher.appendTail(result).append('\n');
    }
    return result.toString();
  }

  private static String plain(MatchResult found) {
    String quoted = found.group(1) != null ? found.group(1) : found.group(2);
    if (quoted != null) {
      return Matcher.quoteReplacement("'" + quoted.replace("'", "''") + "'");
    }
    if (found.group(3) != null) {
      return " ";
    }
    return found.group(4) != null ? "-" : "$0";
  }
}
