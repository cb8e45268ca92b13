package dev.psokit.files.internal.program;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.Names;
import dev.psokit.core.internal.Numbers;
import dev.psokit.core.problem.Variable;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A program and its arguments, in which {@code {name}} stands for a variable. Immutable. */
public final class Command {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\{[^{}]+})}|\\{([^{}]+)}");
  private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\d_-]*");
  private static final List<String> SUFFIXES =
      File.separatorChar == '\\' ? List.of(".exe", ".com", ".cmd", ".bat", "") : List.of("");

  private final List<String> words;
  private final Path folder;
  private final Path executable;
  private final Map<String, Integer> indices = new LinkedHashMap<>();
  private final boolean takesPoint;

  /** Refuses a program that cannot be found from the folder, and a misspelt placeholder. */
  public Command(List<String> words, Path folder, List<Variable> variables) {
    if (words.isEmpty() || words.get(0).isBlank()) {
      throw new InvalidInputException("the command is empty; write [program, argument, ...]");
    }
    this.words = List.copyOf(words);
    this.folder = folder;
    variables.forEach(variable -> indices.put(variable.name(), indices.size()));
    List<String> names =
        words.stream()
            .skip(1)
            .flatMap(word -> PLACEHOLDER.matcher(word).results())
            .map(found -> found.group(2))
            .filter(Objects::nonNull)
            .toList();
    names.forEach(this::checkPlaceholder);
    this.takesPoint = names.stream().anyMatch(indices::containsKey);
    this.executable = locate(words.get(0), folder);
  }

  private void checkPlaceholder(String name) {
    if (!indices.containsKey(name) && NAME.matcher(name.strip()).matches()) {
      throw new InvalidInputException(
          Names.unknown("variable (letter case counts)", name, indices.keySet()).getMessage()
              + "; write {{"
              + name
              + "}} to pass the braces on");
    }
  }

  private static Path locate(String program, Path folder) {
    List<Path> places = new ArrayList<>();
    if (!program.contains("/") && !program.contains(File.separator)) {
      Pattern.compile(File.pathSeparator)
          .splitAsStream(System.getenv().getOrDefault("PATH", ""))
          .forEach(entry -> resolve(folder, entry).ifPresent(places::add));
    }
    places.add(folder);
    List<Path> found =
        places.stream()
            .flatMap(place -> SUFFIXES.stream().flatMap(s -> resolve(place, program + s).stream()))
            .filter(Files::isRegularFile)
            .toList();
    if (found.isEmpty()) {
      throw new InvalidInputException(
          "there is no program '"
              + program
              + "' on the PATH or in "
              + folder
              + (program.contains(" ")
                  ? "; no shell splits the command, so write [program, argument, ...]"
                  : "; install it or give its path"));
    }
    return found.stream()
        .filter(Files::isExecutable)
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    found.get(0)
                        + " is not executable; run chmod +x on it, or put its interpreter first"));
  }

  /** Empty for text that is no path on this system. */
  private static Optional<Path> resolve(Path folder, String path) {
    try {
      return Optional.of(folder.resolve(path));
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /** The files under the folder that a word names, by itself or as {@code --option=file}. */
  public List<Path> files() {
    return words.stream()
        .flatMap(word -> Stream.of(word, word.substring(word.indexOf('=') + 1)))
        .flatMap(word -> resolve(folder, word).stream())
        .map(Path::normalize)
        .filter(path -> path.startsWith(folder) && Files.isRegularFile(path))
        .distinct()
        .toList();
  }

  /** Whether the point goes into the arguments, so that each point needs a process of its own. */
  boolean takesPoint() {
    return takesPoint;
  }

  String program() {
    return words.get(0);
  }

  ProcessBuilder at(double[] point) {
    List<String> line = new ArrayList<>(List.of(executable.toString()));
    for (String word : words.subList(1, words.size())) {
      line.add(
          PLACEHOLDER
              .matcher(word)
              .replaceAll(
                  found -> {
                    Integer index = indices.get(found.group(2));
                    if (index != null) {
                      return Numbers.text(point[index]);
                    }
                    return found.group(1) != null ? "$1" : "$0";
                  }));
    }
    ProcessBuilder builder = new ProcessBuilder(line).directory(folder.toFile());
    // Python would otherwise hold its answers back, and lose its last words when it is killed.
    builder.environment().putIfAbsent("PYTHONUNBUFFERED", "1");
    return builder;
  }

  /** The words as they were written, each in quotes. Journals and studies store this. */
  @Override
  public String toString() {
    return words.stream()
        .map(word -> word.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n"))
        .collect(Collectors.joining("\" \"", "\"", "\""));
  }
}
