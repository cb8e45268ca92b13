package dev.psokit.files.internal.program;

import dev.psokit.core.InvalidInputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A program and its arguments, in which {@code {name}} stands for a value. Immutable. */
public final class Command {
  private final List<String> words;
  private final Path folder;
  private final Slots slots;
  private final List<Wording> arguments;
  private final Path executable;

  /** Refuses a program that cannot be found from the folder, and a misspelt placeholder. */
  public Command(List<String> words, Path folder, Slots slots) {
    if (words.isEmpty() || words.get(0).isBlank()) {
      throw new InvalidInputException("the command is empty; write [program, argument, ...]");
    }
    this.words = List.copyOf(words);
    this.folder = folder;
    this.slots = slots;
    this.arguments = words.stream().skip(1).map(word -> Wording.ofWord(word, slots)).toList();
    this.executable = Platform.CURRENT.locate(words.get(0), folder);
  }

  /** The files under the folder that a word names, by itself or as {@code --option=file}. */
  public List<Path> files() {
    return files(words);
  }

  /** As {@link #files()}, without the program itself. */
  public List<Path> argumentFiles() {
    return files(words.subList(1, words.size()));
  }

  private List<Path> files(List<String> some) {
    return some.stream()
        .flatMap(word -> Stream.of(word, word.substring(word.indexOf('=') + 1)))
        .flatMap(word -> Platform.resolve(folder, word).stream())
        .map(Path::normalize)
        .filter(path -> path.startsWith(folder) && Files.isRegularFile(path))
        .distinct()
        .toList();
  }

  /** Whether the point goes into the arguments. */
  boolean takesPoint() {
    return arguments.stream().anyMatch(Wording::varies);
  }

  String program() {
    return words.get(0);
  }

  /** The problem file's folder. */
  Path folder() {
    return folder;
  }

  /** The point as a line for the program's input. */
  String line(double[] values) {
    return String.join(" ", slots.texts(slots.point(), values));
  }

  /**
   * The process for some values in a folder. If that has a copy of the program, the copy is run.
   */
  ProcessBuilder at(double[] values, Path place) {
    Path plain = executable.normalize();
    Path copy = plain.startsWith(folder) ? place.resolve(folder.relativize(plain)) : executable;
    Path program = !place.equals(folder) && Files.exists(copy) ? copy : executable;
    List<String> line = new ArrayList<>(List.of(program.toString()));
    for (Wording argument : arguments) {
      argument
          .arguments(values)
          .forEach(text -> line.add(Platform.CURRENT.argument(program, text)));
    }
    ProcessBuilder builder = new ProcessBuilder(line).directory(place.toFile());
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
