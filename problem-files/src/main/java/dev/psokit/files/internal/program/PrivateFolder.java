package dev.psokit.files.internal.program;

import dev.psokit.core.internal.extension.Remains;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Optional;
import java.util.stream.Stream;

/** The folder of one evaluation. */
record PrivateFolder(Path path) implements Remains {
  /** A new one under TMPDIR, as clusters set that to their scratch disks, or else Java's own. */
  static PrivateFolder create() throws IOException {
    String chosen = System.getenv().getOrDefault("TMPDIR", "");
    Path root = Path.of(chosen.isEmpty() ? System.getProperty("java.io.tmpdir") : chosen);
    return new PrivateFolder(Files.createTempDirectory(root.toAbsolutePath(), "psokit-"));
  }

  @Override
  public Optional<String> place() {
    return Optional.of(path.toString());
  }

  @Override
  public void discard() {
    try {
      delete(path);
    } catch (IOException | UncheckedIOException e) {
      System.getLogger("dev.psokit")
          .log(System.Logger.Level.WARNING, "cannot remove the folder " + path + ": " + e);
    }
  }

  /** Removes a link or a Windows junction itself, and never what it leads to. */
  private static void delete(Path file) throws IOException {
    BasicFileAttributes kind =
        Files.readAttributes(file, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
    if (kind.isDirectory() && !kind.isOther()) {
      file.toFile().setWritable(true);
      try (Stream<Path> inside = Files.list(file)) {
        for (Path child : inside.toList()) {
          delete(child);
        }
      }
    } else if (kind.isRegularFile() && Platform.CURRENT.isWindows()) {
      // Windows does not delete a read-only file.
      file.toFile().setWritable(true);
    }
    Files.delete(file);
  }
}
