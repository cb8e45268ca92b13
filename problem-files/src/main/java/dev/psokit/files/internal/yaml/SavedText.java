package dev.psokit.files.internal.yaml;

import dev.psokit.core.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Undoes what editors and word processors do to a file. Every line keeps its number. */
final class SavedText {
  /** Stands for bytes that are no text. They do no harm in a comment. */
  static final char UNDECODED = '\uFFFD';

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
  private static final Pattern INVISIBLE = Pattern.compile("[\\uFEFF\\u200B\\u2060]|\\x1A\\s*\\z");

  private SavedText() {}

  static String read(Path file) {
    byte[] bytes = bytes(file);
    String text = new String(bytes, charset(bytes)).replace("\r\n", "\n").replace('\r', '\n');
    if (text.indexOf('\0') >= 0) {
      throw new InvalidInputException(file + " is not a text file; save it as plain text in UTF-8");
    }
    String visible = INVISIBLE.matcher(text).replaceAll("");
    String unfenced = MARKDOWN_FENCE.matcher(visible).replaceFirst("$1$2");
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

  private static byte[] bytes(Path file) {
    if (Files.isDirectory(file)) {
      throw new InvalidInputException(file + " is a folder; name a YAML file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MOST_BYTES + 1);
      if (bytes.length > MOST_BYTES) {
        throw new InvalidInputException(
            file + " is larger than the limit of " + MEGABYTES + " MB; is it the right file?");
      }
      return bytes;
    } catch (NoSuchFileException e) {
      throw new InvalidInputException("there is no file " + file + "; check the path", e);
    } catch (AccessDeniedException e) {
      throw new InvalidInputException("cannot read " + file + "; check its permissions", e);
    } catch (IOException e) {
      throw new InvalidInputException("cannot read " + file + ": " + e.getMessage(), e);
    }
  }

  /** By the byte-order mark or the zeros of the first character, as YAML 1.2 section 5.2 has it. */
  private static Charset charset(byte[] bytes) {
    if (bytes.length < 4) {
      return StandardCharsets.UTF_8;
    }
    int first = ByteBuffer.wrap(bytes).getInt();
    if (first >>> 16 == 0) {
      return Charset.forName("UTF-32BE");
    }
    if ((first & 0xFFFF) == 0) {
      return Charset.forName("UTF-32LE");
    }
    if (first >>> 16 == 0xFEFF || bytes[0] == 0) {
      return StandardCharsets.UTF_16BE;
    }
    return first >>> 16 == 0xFFFE || bytes[1] == 0
        ? StandardCharsets.UTF_16LE
        : StandardCharsets.UTF_8;
  }
}
