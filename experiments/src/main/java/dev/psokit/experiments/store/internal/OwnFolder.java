package dev.psokit.experiments.store.internal;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.ExclusiveFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What the folders of a study and of a tuning share: one writer, and a file of settings. */
public final class OwnFolder {
  private OwnFolder() {}

  /**
   * Makes the folder if it is new, and locks it.
   *
   * @param settings the name of the file that shows the folder to be of this kind
   * @param kind "study" or "tuning"
   */
  public static ExclusiveFile lock(Path folder, String settings, String kind) throws IOException {
    prepare(folder, settings);
    String busy = "%s is in use by another %s; wait for it to end, or use another folder";
    return ExclusiveFile.tryLock(folder.resolve(".lock"))
        .orElseThrow(() -> new InvalidInputException(busy.formatted(folder, kind)));
  }

  /** Makes a folder, or refuses one that holds other files but no settings of this name. */
  private static void prepare(Path folder, String settings) throws IOException {
    if (!Files.isDirectory(folder)) {
      if (Files.exists(folder)) {
        throw new InvalidInputException(folder + " is a file; name a folder");
      }
      try {
        Files.createDirectories(folder);
      } catch (IOException e) {
        throw new InvalidInputException(
            "the folder " + folder + " cannot be made (" + e + "); name another", e);
      }
    }
    if (!Files.isWritable(folder)) {
      throw new InvalidInputException(folder + " cannot be written to; name another folder");
    }
    Set<String> leftOver = Set.of(settings + WholeFile.UNFINISHED, "lost+found");
    try (Stream<Path> entries = Files.list(folder)) {
      Optional<String> foreign =
          entries
              .map(entry -> entry.getFileName().toString())
              .filter(name -> !name.startsWith(".") && !leftOver.contains(name))
              .findFirst();
      if (foreign.isPresent() && !Files.exists(folder.resolve(settings))) {
        throw new InvalidInputException(
            "%s holds %s but no %s; name a new or empty folder"
                .formatted(folder, foreign.get(), settings));
      }
    }
  }

  /** Refuses settings that a later release wrote. */
  public static void checkFormat(Path settings, int format, int latest) {
    if (format > latest) {
      throw new InvalidInputException(
          "%s has format %s, but this PSOKit reads up to format %s; use a later release"
              .formatted(settings, format, latest));
    }
  }

  /** Unlike a run, the settings cannot be made again, so they are forced to the disk. */
  public static void write(Path settings, Object content) throws IOException {
    String text = Json.MAPPER.writerWithDefaultPrettyPrinter().writeValueAsString(content) + "\n";
    WholeFile.write(
        settings,
        out -> out.write(text.getBytes(StandardCharsets.UTF_8)),
        StandardOpenOption.DSYNC);
  }
}
