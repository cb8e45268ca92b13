package dev.psokit.cli;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;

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
      readerLeft = isBrokenPipe(String.valueOf(e.getMessage()));
      throw e;
    }
  }

  /** Java gives only the system's message, in the user's language; a pipe of our own shows it. */
  private static boolean isBrokenPipe(String message) {
    if (message.matches("Broken pipe|The pipe (is being closed|has been ended)")) {
      return true;
    }
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
      return false;
    } catch (IOException broken) {
      return message.equals(broken.getMessage());
    }
  }

  boolean readerLeft() {
    return readerLeft;
  }
}
