package dev.psokit.experiments.study.internal;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.Limits;
import dev.psokit.problems.ProblemFile;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;

/**
 * A problem file and its program's files, for an executor that shares no disk with the driver.
 *
 * @param files the problem file first
 */
record PackedFiles(List<Entry> files) implements Serializable {
  private static final long MOST_BYTES = 256L << 20;

  /** Tables import nothing, so their neighbours stay behind. */
  private static final Pattern DATA = Pattern.compile("(?is).*\\.[ct]sv");

  /** A file by its path from the folder that holds them all. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
  record Entry(String path, byte[] content, boolean executable) implements Serializable {}

  /**
   * The files that the problem names, and those of a program's kind beside it, which it imports.
   */
  static PackedFiles of(ProblemFile problem) {
    List<Path> named = problem.files();
    try {
      Set<Path> all = new LinkedHashSet<>(List.of(named.get(0)));
      for (Path file : named.subList(1, named.size())) {
        all.addAll(brought(file.normalize(), !DATA.matcher(file.toString()).matches()));
      }
      long bytes = all.stream().mapToLong(file -> file.toFile().length()).sum();
      Limits.check("the bytes to send with " + named.get(0), bytes, 0, MOST_BYTES);
      Path folder = commonFolder(all);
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

  /** A folder's files, or a file and its neighbours. */
  private static List<Path> brought(Path named, boolean withNeighbours) throws IOException {
    if (Files.isDirectory(named)) {
      try (Stream<Path> below = Files.walk(named, FileVisitOption.FOLLOW_LINKS)) {
        return below.filter(Files::isRegularFile).toList();
      }
    }
    String extension = FilenameUtils.getExtension(named.toString());
    try (Stream<Path> beside = Files.list(named.getParent())) {
      Stream<Path> alike =
          beside
              .filter(
                  other ->
                      withNeighbours
                          && !extension.isEmpty()
                          && other.toString().endsWith("." + extension))
              .filter(Files::isRegularFile);
      return Stream.concat(Stream.of(named), alike).toList();
    }
  }

  /**
   * Data may lie above the problem file, and must still be unpacked below the executor's folder.
   */
  private static Path commonFolder(Set<Path> files) {
    Path folder = files.iterator().next().getParent();
    while (folder != null && !holdsAll(folder, files)) {
      folder = folder.getParent();
    }
    if (folder == null) {
      throw new InvalidInputException(files + " cannot be sent to Spark; put them on one drive");
    }
    return folder;
  }

  private static boolean holdsAll(Path folder, Set<Path> files) {
    return files.stream().allMatch(file -> file.startsWith(folder));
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
