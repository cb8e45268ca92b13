package dev.psokit.cli;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Standard output, which knows a reader that has had enough, as {@code head}, from a full disk. */
final class ResultStream extends FilterOutputStream {
  private volatile boolean readerLeft;

  ResultStream(OutputStream out) {
    super(out);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      out.write(bytes, offset, length);
    } catch (IOException e) {
      readerLeft = "Broken pipe".equals(e.getMessage());
      throw e;
    }
  }

  boolean readerLeft() {
    return readerLeft;
  }
}
