package dev.psokit.files.internal.text;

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
import java.util.regex.Pattern;

/** Reads a file that a user has saved as text. */
public final class TextFile {
  /** Stands for bytes that are no text in the chosen encoding. */
  public static final char UNDECODED = '\uFFFD';

  private static final Pattern INVISIBLE = Pattern.compile("[\\uFEFF\\u200B\\u2060]|\\x1A\\s*\\z");

  private static final int LONGEST_QUOTED = 80;

  private TextFile() {}

  /** A piece of a file for a message: short, in quotes, and without control characters. */
  public static String quoted(String text) {
    return quoted(text, LONGEST_QUOTED);
  }

  /** As {@link #quoted(String)}, cut after so many characters. */
  public static String quoted(String text, int longest) {
    String line = text.replaceAll("\\p{Cc}", " ");
    return "'" + (line.length() > longest ? line.substring(0, longest) + "..." : line) + "'";
  }

  /** The bytes of a file of at most this size; {@code kind} is as in "name a YAML file". */
  public static byte[] bytes(Path file, String kind, int megabytes) {
    if (Files.isDirectory(file)) {
      throw new InvalidInputException(file + " is a folder; name a " + kind + " file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes((megabytes << 20) + 1);
      if (bytes.length > megabytes << 20) {
        throw new InvalidInputException(
            file + " is larger than the limit of " + megabytes + " MB; is it the right file?");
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
  public static Charset charset(byte[] bytes) {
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

  /** The text with LF for every line end, and without invisible marks. */
  public static String decode(byte[] bytes, Charset charset) {
    String text = new String(bytes, charset).replace("\r\n", "\n").replace('\r', '\n');
    return INVISIBLE.matcher(text).replaceAll("");
  }
}
