package dev.psokit.files.internal.file;

import dev.psokit.files.internal.yaml.YamlValue;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** The paths in a problem file, which may be written with either kind of slash. */
final class Places {
  private Places() {}

  /** A file anywhere, found from the problem file's folder. */
  static Path file(YamlValue value, Path folder) {
    return folder.resolve(path(value)).normalize();
  }

  private static Path path(YamlValue value) {
    try {
      return Path.of(value.text().replace('\\', '/'));
    } catch (InvalidPathException e) {
      throw value.refusal("this is no path (" + e.getReason() + "); correct it");
    }
  }
}
