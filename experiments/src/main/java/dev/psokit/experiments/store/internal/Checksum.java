package dev.psokit.experiments.store.internal;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.zip.CRC32;

/** Ends a JSON object with the CRC-32 of all its bytes before that last member. */
public final class Checksum {
  private static final int TAIL_LENGTH = tail(new byte[0], 0).length;

  private Checksum() {}

  /** The compact JSON object with its checksum and a line end. */
  public static byte[] seal(byte[] object) {
    int open = object.length - 1;
    byte[] sealed = Arrays.copyOf(object, open + TAIL_LENGTH);
    System.arraycopy(tail(object, open), 0, sealed, open, TAIL_LENGTH);
    return sealed;
  }

  public static boolean holds(byte[] sealed) {
    int open = sealed.length - TAIL_LENGTH;
    return open > 0
        && Arrays.equals(sealed, open, sealed.length, tail(sealed, open), 0, TAIL_LENGTH);
  }

  private static byte[] tail(byte[] bytes, int length) {
    CRC32 crc = new CRC32();
    crc.update(bytes, 0, length);
    return (",\"checksum\":\"" + HexFormat.of().toHexDigits((int) crc.getValue()) + "\"}\n")
        .getBytes(StandardCharsets.US_ASCII);
  }
}
