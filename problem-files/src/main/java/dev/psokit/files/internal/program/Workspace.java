package dev.psokit.files.internal.program;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.Limits;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What each private folder starts with. A link is copied as what it leads to, so nothing that is
 * written in the folder lands outside it. Immutable.
 */
public final class Workspace {
  private static final int MOST_FILES = 100_000;

  private final Path source;
  private final Set<Path> copies = new LinkedHashSet<>();
  private final List<Template> templates;

  /** The copies are files or folders, by paths that start from the source and stay inside it. */
  public Workspace(Path source, List<Path> copies, List<Template> templates) {
    this.source = source;
    this.templates = templates;
    for (Path copy : copies) {
      try (Stream<Path> all = Files.walk(source.resolve(copy), FileVisitOption.FOLLOW_LINKS)) {
        all.limit(MOST_FILES + 1).forEach(this::add);
      } catch (IOException | UncheckedIOException e) {
        throw new InvalidInputException(
            "cannot list " + copy + " (" + e.getMessage() + "); check its permissions and links",
            e);
      }
      Limits.check("the number of files to copy", this.copies.size(), 0, MOST_FILES);
    }
    templates.forEach(template -> this.copies.remove(template.path()));
  }

  private void add(Path file) {
    if (!(Files.isRegularFile(file) || Files.isDirectory(file)) || !Files.isReadable(file)) {
      throw new InvalidInputException("cannot copy " + file + "; check its permissions and links");
    }
    copies.add(source.relativize(file));
  }

  boolean takesPoint() {
    return templates.stream().anyMatch(Template::takesPoint);
  }

  void fill(Path folder, double[] values) throws IOException {
    for (Path copy : copies) {
      Path original = source.resolve(copy);
      if (Files.isDirectory(original)) {
        Files.createDirectories(folder.resolve(copy));
      } else {
        Files.copy(original, placeFor(folder, copy), StandardCopyOption.COPY_ATTRIBUTES);
      }
    }
    for (Template template : templates) {
      template.write(placeFor(folder, template.path()), values);
    }
  }

  private static Path placeFor(Path folder, Path path) throws IOException {
    Path file = folder.resolve(path);
    Files.createDirectories(Objects.requireNonNull(file.getParent()));
    return file;
  }
}
