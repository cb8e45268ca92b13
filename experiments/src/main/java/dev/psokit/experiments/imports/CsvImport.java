package dev.psokit.experiments.imports;

import dev.psokit.experiments.imports.internal.ImportPlan;
import dev.psokit.experiments.imports.internal.ResultRow;
import dev.psokit.experiments.imports.internal.ResultsFile;
import dev.psokit.experiments.report.internal.analysis.Words;
import dev.psokit.experiments.store.internal.FolderWriter;
import dev.psokit.experiments.store.internal.ManifestFile;
import dev.psokit.experiments.store.internal.RunsCsv;
import java.io.IOException;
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
 * <p>The file has a row for each run, with the columns {@code algorithm}, {@code problem}, {@code
 * dimension}, and {@code best_value} or {@code error}. It may also have {@code run}, {@code
 * instance}, {@code evaluations} and {@code feasible}.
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
    List<String> notices = new ArrayList<>();
    List<ResultRow> rows = ResultsFile.read(file, notices::add);
    // Planned once without the lock, so that a refusal does not even make the folder.
    ImportPlan plan = new ImportPlan(folder, ManifestFile.find(folder), rows);
    if (plan.changesFolder()) {
      try (FolderWriter locked =
          FolderWriter.open(folder, stored -> new ImportPlan(folder, stored, rows).store())) {
        RunsCsv.write(locked.folder(), notices::add);
      } catch (IOException e) {
        throw FolderWriter.notStored(folder, e);
      }
    }
    if (!plan.unknownProblems().isEmpty()) {
      notices.add(
          "PSOKit does not know "
              + Words.list(plan.unknownProblems())
              + ", so lower results count as better there");
    }
    return new CsvImport(plan.added(), rows.size() - plan.added(), notices);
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
