package dev.psokit.files.internal.program;

import dev.psokit.core.InvalidInputException;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * How the operating system finds a program, and hands it its arguments.
 *
 * @param searchPath the folders of the PATH
 */
record Platform(boolean isWindows, List<String> searchPath) {
  static final Platform CURRENT =
      new Platform(
          File.separatorChar == '\\',
          List.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator)));

  private static final Pattern QUOTE = Pattern.compile("(\\\\*+)\"");
  private static final Pattern BATCH_FILE = Pattern.compile("(?i).*\\.(?:bat|cmd)");

  /** Looks on the PATH, then in the folder; refuses a program that cannot be started. */
  Path locate(String program, Path folder) {
    List<Path> places = new ArrayList<>();
    if (!program.contains("/") && !program.contains(File.separator)) {
      searchPath.forEach(entry -> resolve(folder, entry).ifPresent(places::add));
    }
    places.add(folder);
    List<String> suffixes = isWindows ? List.of(".exe", ".com", ".cmd", ".bat", "") : List.of("");
    List<Path> candidates =
        places.stream()
            .flatMap(place -> suffixes.stream().flatMap(s -> resolve(place, program + s).stream()))
            .toList();
    List<Path> files = candidates.stream().filter(Files::isRegularFile).toList();
    return files.stream()
        .filter(Files::isExecutable)
        .findFirst()
        .or(() -> candidates.stream().filter(this::isAlias).findFirst())
        .orElseThrow(() -> refusal(program, folder, files));
  }

  /**
   * A Microsoft Store program, such as its Python, is a link that Java can start but not follow. It
   * is the last choice, since the same link may only offer to install the program.
   */
  private boolean isAlias(Path path) {
    return isWindows
        && Files.exists(path, LinkOption.NOFOLLOW_LINKS)
        && !Files.isRegularFile(path)
        && !Files.isDirectory(path);
  }

  private static InvalidInputException refusal(String program, Path folder, List<Path> files) {
    if (!files.isEmpty()) {
      return new InvalidInputException(
          files.get(0) + " is not executable; run chmod +x on it, or put its interpreter first");
    }
    return new InvalidInputException(
        "there is no program '"
            + program
            + "' on the PATH or in "
            + folder
            + (program.contains(" ")
                ? "; no shell splits the command, so write [program, argument, ...]"
                : "; install it or give its path"));
  }

  /** Empty for text that is no path on this system. */
  static Optional<Path> resolve(Path folder, String path) {
    try {
      return Optional.of(folder.resolve(path));
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /**
   * An argument as a ProcessBuilder needs it. On Windows Java joins the arguments into one line and
   * leaves their quotes bare, which the program would drop. Java's strict mode escapes them itself,
   * and a batch file does not undo escapes.
   */
  String argument(Path executable, String text) {
    boolean strict =
        "false".equalsIgnoreCase(System.getProperty("jdk.lang.Process.allowAmbiguousCommands"));
    return isWindows && !strict && !BATCH_FILE.matcher(executable.toString()).matches()
        ? QUOTE.matcher(text).replaceAll("$1$1\\\\\"")
        : text;
  }
}
