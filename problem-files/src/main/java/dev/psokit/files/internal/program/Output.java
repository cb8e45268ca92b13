package dev.psokit.files.internal.program;

import dev.psokit.core.internal.Names;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A named value that a program prints or writes.
 *
 * @param file from the program's folder, or null for its standard output
 * @param key the label, the JSON field's path or the column's heading; null for the last line
 * @param size how many numbers it has, or 0 if the problem file does not say
 */
public record Output(String name, @Nullable Path file, Kind kind, @Nullable String key, int size) {
  /** As many as a data file may have rows. */
  public static final int LONGEST_LIST = 1_000_000;

  /** How it is found. */
  public enum Kind {
    AFTER,
    JSON,
    COLUMN
  }

  /** Whether only the program shows how many numbers it has. */
  public boolean isOpen() {
    return size == 0 && kind != Kind.AFTER;
  }

  /** How many numbers it must have, unless it {@link #isOpen}. */
  public int count() {
    return Math.max(1, size);
  }

  /** The length of its list when it has so many numbers; 0 if it is then a plain number. */
  public int length(int numbers) {
    return numbers == 1 && !(isOpen() && kind == Kind.COLUMN) ? 0 : numbers;
  }

  /** Journals and studies store this. */
  public String definition() {
    return name
        + (file == null ? "" : " in " + file.toString().replace('\\', '/'))
        + (key == null ? "" : " " + Names.of(kind) + " \"" + key + "\"")
        + (size == 0 ? "" : " of " + size);
  }
}
