package dev.psokit.spark.internal;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.Limits;
import dev.psokit.problems.ProblemFile;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;

/**
 * A problem file and its program's files, for an executor that shares no disk with the driver.
 *
 * @param files the problem file first
 */
record PackedFiles(List<Entry> files) implements Serializable {
  private static final long MOST_BYTES = 256L << 20;

  /** A file by its path from the problem file's folder. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
  record Entry(String path, byte[] content, boolean executable) implements Serializable {}

  /** The files that the command names, and those of their kinds beside them, which they import. */
  static PackedFiles of(ProblemFile problem) {
    List<Path> named = problem.files();
    Path folder = Objects.requireNonNull(named.get(0).getParent());
    try {
      Set<Path> all = new LinkedHashSet<>(named);
      for (Path file : named.subList(1, named.size())) {
        all.addAll(neighbours(file));
      }
      long bytes = all.stream().mapToLong(file -> file.toFile().length()).sum();
      Limits.check("the bytes to send with " + named.get(0), bytes, 0, MOST_BYTES);
      List<Entry> entries = new ArrayList<>();
      for (Path file : all) {
        String path = FilenameUtils.separatorsToUnix(folder.relativize(file).toString());
        entries.add(new Entry(path, Files.readAllBytes(file), Files.isExecutable(file)));
      }
      return new PackedFiles(entries);
    } catch (IOException e) {
      throw new InvalidInputException("cannot read the files of " + named.get(0) + ": " + e, e);
    }
  }

  private static List<Path> neighbours(Path file) throws IOException {
    String extension = FilenameUtils.getExtension(file.toString());
    try (Stream<Path> beside = Files.list(file.getParent())) {
      return beside
          .filter(other -> !extension.isEmpty() && other.toString().endsWith("." + extension))
          .filter(Files::isRegularFile)
          .toList();
    }
  }

  /** Writes the files into a new folder under the root, and reads the problem. */
  ProblemFile unpack(Path root) {
    try {
      Path folder = Files.createTempDirectory(root, "problem");
      for (Entry entry : files) {
        Path file = folder.resolve(entry.path());
        Files.createDirectories(file.getParent());
        Files.write(file, entry.content());
        if (entry.executable() && !file.toFile().setExecutable(true)) {
          throw new IOException(file + " cannot be made executable");
        }
      }
      return ProblemFile.read(folder.resolve(files.get(0).path()));
    } catch (IOException e) {
      throw new UncheckedIOException("cannot unpack " + files.get(0).path(), e);
    }
  }
}
