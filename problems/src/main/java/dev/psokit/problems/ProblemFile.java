package dev.psokit.problems;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.problem.ArrayProblem;
import dev.psokit.files.internal.file.FileProblem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * A problem described in YAML, by formulas, by a fit to data or by a program. Immutable.
 *
 * <pre>{@code
 * ArrayProblem spring = ProblemFile.read(Path.of("spring.yaml")).problem();
 * }</pre>
 *
 * <p>Formulas are never run as code, but evaluating a file with a {@code command} starts that
 * program with the user's rights. Reading a file starts nothing.
 */
public final class ProblemFile implements ProblemPlugin {
  private final Path file;
  private final FileProblem problem;

  private ProblemFile(Path file, FileProblem problem) {
    this.file = file;
    this.problem = problem;
  }

  /**
   * Reads and checks a problem file.
   *
   * @throws InvalidInputException naming the line and the key of a mistake
   */
  public static ProblemFile read(Path file) {
    Path absolute = file.toAbsolutePath();
    Path folder = realFolder(Objects.requireNonNullElse(absolute.getParent(), absolute));
    FileProblem problem = FileProblem.read(file, folder);
    return new ProblemFile(folder.resolve(String.valueOf(absolute.getFileName())), problem);
  }

  private static Path realFolder(Path folder) {
    try {
      return folder.toRealPath();
    } catch (IOException e) {
      // Reading the file will say what is wrong.
      return folder;
    }
  }

  /** The problem, which is thread-safe. */
  public ArrayProblem problem() {
    return problem;
  }

  /**
   * What another machine needs, as absolute paths: this file first, then the files under its folder
   * that its command names, what it copies (which may be folders), its templates, and its data.
   */
  public List<Path> files() {
    return Stream.concat(Stream.of(file), problem.files().stream()).distinct().toList();
  }

  /** The file's {@code name}, or else its own name without the extension. */
  @Override
  public String name() {
    return problem.name();
  }

  /** Names the file. */
  @Override
  public String summary() {
    return "The problem file " + file.getFileName();
  }

  /**
   * What a run would say about the file, such as how many rows were left out, for a study's report.
   */
  @Override
  public Optional<String> caveat() {
    return Stream.concat(problem.warnings().stream(), problem.notices().stream())
        .reduce((first, second) -> first + "; " + second);
  }

  /** The file's absolute path. */
  @Override
  public String reference() {
    return file.toString();
  }

  /** The number of its variables, counting each element of a list. */
  @Override
  public OptionalInt fixedDimension() {
    return OptionalInt.of(problem.numberOfVariables());
  }

  /** The file's problem, which is the same for every instance. */
  @Override
  public ArrayProblem create(int dimension, int instance) {
    checkDimension(dimension);
    return problem;
  }
}
