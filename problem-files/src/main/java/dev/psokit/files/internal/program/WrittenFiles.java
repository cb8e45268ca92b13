package dev.psokit.files.internal.program;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;

/** Tells a file that a program has just written from one that was there before it ran. */
final class WrittenFiles {
  private static final FileTime LONG_AGO = FileTime.from(Instant.parse("2000-01-01T00:00:00Z"));

  private WrittenFiles() {}

  /** Dates back the file if it is there already, so that an old answer is not taken for new. */
  static void markStale(Path file) throws IOException {
    if (Files.isRegularFile(file)) {
      Files.setLastModifiedTime(file, LONG_AGO);
    }
  }

  static boolean isFresh(Path file) throws IOException {
    return Files.isRegularFile(file) && !Files.getLastModifiedTime(file).equals(LONG_AGO);
  }
}
