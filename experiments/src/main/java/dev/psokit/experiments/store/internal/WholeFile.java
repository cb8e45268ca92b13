package dev.psokit.experiments.store.internal;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.lang3.function.FailableRunnable;

/** Writes a file so that a reader finds all of the old content or all of the new. */
public final class WholeFile {
  static final String UNFINISHED = ".tmp";

  /** Writes a file's bytes. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private WholeFile() {}

  /**
   * Replaces a file that can be made again. Windows refuses that while a program such as Excel has
   * it open, so the content then goes beside it, and the listener is told.
   *
   * @return where the content is
   */
  public static Path replace(Path file, Content content, Consumer<String> notices)
      throws IOException {

    Path target = file;
    for (int copy = 1; ; copy++) {
      try {
        write(target, content);
        break;
      } catch (FileSystemException e) {
        if (!Files.exists(target)) {
          throw e;
        }
        target = beside(file, copy);
      }
    }
    if (target.equals(file)) {
      // What an earlier attempt put beside it is out of date now.
      File earlier = beside(file, 1).toFile();
      if (earlier.isFile() && !earlier.delete()) {
        notices.accept(earlier + " is out of date; the new one is " + file.getFileName());
      }
    } else {
      notices.accept(
          "%s cannot be replaced, so the new one is %s; close the program that has it open"
              .formatted(file, target.getFileName()));
    }
    return target;
  }

  /** As {@link #replace(Path, Content, Consumer)}, with text in UTF-8. */
  public static Path replace(Path file, CharSequence text, Consumer<String> notices)
      throws IOException {
    return replace(
        file, out -> out.write(text.toString().getBytes(StandardCharsets.UTF_8)), notices);
  }

  /**
   * Replaces files that belong together, by the given step. If one of them is held open, the
   * listener is told and the rest of the step is left undone.
   *
   * @return whether the step was done
   */
  public static boolean replaceAll(
      Path folder, FailableRunnable<IOException> step, Consumer<String> notices)
      throws IOException {
    try {
      step.run();
      return true;
    } catch (FileSystemException e) {
      if (e.getFile() == null || !Files.exists(Path.of(e.getFile()))) {
        throw e;
      }
      notices.accept(
          "%s is out of date, as %s cannot be replaced; close the program that has it open, and use psokit report"
              .formatted(folder, e.getFile()));
      return false;
    }
  }

  /** Removes files that are out of date. The listener is told of each that is held open. */
  public static void remove(List<Path> files, Consumer<String> notices) {
    for (Path file : files) {
      if (Files.isRegularFile(file) && !file.toFile().delete()) {
        notices.accept(file + " is out of date, but cannot be removed; do not use it");
      }
    }
  }

  /** Writes a file, or leaves it as it was and throws. */
  public static void write(Path file, Content content, StandardOpenOption... more)
      throws IOException {
    Path unfinished = file.resolveSibling(file.getFileName() + UNFINISHED);
    List<StandardOpenOption> options = new ArrayList<>(List.of(more));
    options.addAll(List.of(StandardOpenOption.CREATE, StandardOpenOption.TRUNCATE_EXISTING));
    try {
      try (OutputStream out =
          Files.newOutputStream(unfinished, options.toArray(StandardOpenOption[]::new))) {
        content.writeTo(out);
      }
      Files.move(unfinished, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException | RuntimeException e) {
      Files.deleteIfExists(unfinished);
      throw e;
    }
  }

  private static Path beside(Path file, int copy) {
    return file.resolveSibling(
        String.valueOf(file.getFileName()).replaceFirst("(\\.[^.]*)?$", ".new" + copy + "$1"));
  }
}
