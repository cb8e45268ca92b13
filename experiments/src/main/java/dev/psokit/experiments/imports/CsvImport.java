package dev.psokit.experiments.imports;

import dev.psokit.experiments.imports.internal.Earlier;
import dev.psokit.experiments.imports.internal.Importer;
import dev.psokit.experiments.imports.internal.ResultRow;
import dev.psokit.experiments.imports.internal.Sources;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Adds runs that were made elsewhere to a study's folder. Immutable.
 *
 * <pre>{@code
 * CsvImport.add(Path.of("matlab.csv"), folder).notices().forEach(System.err::println);
 * Report.of(folder).write();
 * }</pre>
 *
 * <p>A table has a row for each run, with the columns {@code algorithm}, {@code problem}, {@code
 * dimension}, and {@code best_value} or {@code error}. It may also have {@code run}, {@code
 * instance}, {@code evaluations} and {@code feasible}. In its place may stand the folder of a
 * jMetal experiment, a CEC competition's {@code ALGORITHM_FUNCTION_DIMENSION.txt}, or a folder of
 * such files.
 */
public final class CsvImport {
  private final int added;
  private final int repeated;
  private final List<String> notices;

  private CsvImport(int added, int repeated, List<String> notices) {
    this.added = added;
    this.repeated = repeated;
    this.notices = List.copyOf(notices);
  }

  /**
   * Adds those of the file's runs that the folder lacks, and makes the folder if it is new.
   *
   * @throws dev.psokit.core.InvalidInputException naming the line of a bad row, or of one that
   *     would overwrite a run; nothing is then imported
   * @throws java.io.UncheckedIOException if a file cannot be written
   */
  public static CsvImport add(Path file, Path folder) {
    return add(List.of(file), folder);
  }

  /**
   * As {@link #add(Path, Path)}, for several files or folders, of which all or none are imported.
   */
  public static CsvImport add(List<Path> paths, Path folder) {
    return of(paths, folder, Earlier.KEPT);
  }

  /**
   * As {@link #add(List, Path)}, but the new runs of an algorithm on a problem take the place of
   * all that were imported for that pair before. Runs that PSOKit made are never replaced.
   */
  public static CsvImport replace(List<Path> paths, Path folder) {
    return of(paths, folder, Earlier.REPLACED);
  }

  private static CsvImport of(List<Path> paths, Path folder, Earlier earlier) {
    List<String> notices = new ArrayList<>();
    List<ResultRow> rows = Sources.read(paths, notices::add);
    int added = Importer.store(rows, folder, earlier, notices::add);
    return new CsvImport(added, rows.size() - added, notices);
  }

  /** How many runs were added. */
  public int added() {
    return added;
  }

  /** How many of the file's runs the folder held already. */
  public int repeated() {
    return repeated;
  }

  /** What the user should know, such as that a column was not read, in a line each. */
  public List<String> notices() {
    return notices;
  }
}
