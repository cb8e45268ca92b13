package dev.psokit.core.internal;

import java.io.Closeable;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * A file that one writer holds, against other threads and other processes. The system releases it
 * however the process ends.
 *
 * <p>On POSIX systems closing <em>any</em> descriptor of a file drops the process's lock on it. So
 * a file that may be held is only ever opened through this class.
 */
public final class ExclusiveFile implements Closeable {
  private static final Map<Object, ExclusiveFile> HELD = new HashMap<>();

  private final Object key;
  private final RandomAccessFile file;

  /** Reads from a file's start, and does not close the stream. */
  public interface Reader<T> {
    T read(InputStream in) throws IOException;
  }

  private ExclusiveFile(Object key, RandomAccessFile file) {
    this.key = key;
    this.file = file;
  }

  /** Opens or creates a file and locks it, unless somebody else holds it. */
  public static Optional<ExclusiveFile> tryLock(Path path) throws IOException {
    synchronized (HELD) {
      if (Files.exists(path) && HELD.containsKey(keyOf(path))) {
        return Optional.empty();
      }
      RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw");
      ExclusiveFile held = null;
      try {
        if (file.getChannel().tryLock() != null) {
          held = new ExclusiveFile(keyOf(path), file);
          HELD.put(held.key, held);
        }
      } catch (OverlappingFileLockException e) {
        // Another copy of this class, in another class loader, holds it.
      } finally {
        if (held == null) {
          file.close();
        }
      }
      return Optional.ofNullable(held);
    }
  }

  /** Reads a file that this process may be holding. */
  public static <T> T read(Path path, Reader<T> reader) throws IOException {
    synchronized (HELD) {
      ExclusiveFile held = HELD.get(keyOf(path));
      if (held != null) {
        return held.read(reader);
      }
      try (InputStream in = new FileInputStream(path.toFile())) {
        return reader.read(in);
      }
    }
  }

  /** The same for every path and link to one file. */
  private static Object keyOf(Path path) throws IOException {
    Object key = Files.readAttributes(path, BasicFileAttributes.class).fileKey();
    return key != null ? key : path.toRealPath();
  }

  /** Reads this file from its start. */
  public synchronized <T> T read(Reader<T> reader) throws IOException {
    long position = file.getFilePointer();
    file.seek(0);
    try {
      return reader.read(
          new InputStream() {
            @Override
            public int read() throws IOException {
              return file.read();
            }

            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
              return file.read(bytes, offset, length);
            }
          });
    } finally {
      file.seek(position);
    }
  }

  /** Cuts the file to this length, where {@link #append} then goes on. */
  public synchronized void cutTo(long length) throws IOException {
    file.setLength(length);
    file.seek(length);
  }

  /** Writes after what was last appended, or where the file was cut. */
  public synchronized void append(byte[] bytes) throws IOException {
    file.write(bytes);
  }

  /** Changes one byte. */
  public synchronized void overwrite(long at, int value) throws IOException {
    long position = file.getFilePointer();
    file.seek(at);
    file.write(value);
    file.seek(position);
  }

  /** Has all that was written reach the disk. */
  public void sync() throws IOException {
    file.getFD().sync();
  }

  @Override
  public void close() throws IOException {
    synchronized (HELD) {
      HELD.remove(key, this);
      file.close();
    }
  }
}
