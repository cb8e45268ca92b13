package dev.psokit.files.internal.file;

import dev.psokit.files.internal.yaml.YamlValue;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** The paths in a problem file, which may be written with either kind of slash. */
final class Places {
  private Places() {}

  /** A file anywhere, found from the problem file's folder. */
  static Path file(YamlValue value, Path folder) {
    return folder.resolve(path(value)).normalize();
  }

  /** A path from a folder that cannot lead out of it. */
  static Path inside(YamlValue value) {
    Path path = path(value).normalize();
    if (path.getRoot() != null || path.startsWith("..") || value.text().matches("[A-Za-z]:.*")) {
      throw value.refusal(
          "'"
              + value.text()
              + "' leads out of the folder; name a file, or a link to it, under the problem file's"
              + " folder");
    }
    return path;
  }

  /** As {@link #inside}, for something that must be in the folder already. */
  static Path existing(YamlValue value, Path folder) {
    Path path = inside(value);
    if (!Files.exists(folder.resolve(path))) {
      throw value.refusal(
          "there is no file " + folder.resolve(path) + "; name each file or folder in full");
    }
    return path;
  }

  private static Path path(YamlValue value) {
    try {
      return Path.of(value.text().replace('\\', '/'));
    } catch (InvalidPathException e) {
      throw value.refusal("this is no path (" + e.getReason() + "); correct it");
    }
  }
}
