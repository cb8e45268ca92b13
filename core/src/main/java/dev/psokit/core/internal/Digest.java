package dev.psokit.core.internal;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** Short stand-ins for long text. Journals and study folders store them: never change them. */
public final class Digest {
  private Digest() {}

  /** The first bytes of the text's SHA-256, in hexadecimal. */
  public static String of(String text, int bytes) {
    try {
      byte[] hash =
          MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
      return HexFormat.of().formatHex(hash, 0, bytes);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }

  /** The text itself if it is short, or else its start and its digest. */
  public static String shortened(String text, int length) {
    return text.length() <= length
        ? text
        : text.substring(0, length) + "... SHA-256 " + of(text, 16);
  }
}
