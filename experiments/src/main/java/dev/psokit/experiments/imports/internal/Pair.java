package dev.psokit.experiments.imports.internal;

import dev.psokit.experiments.store.internal.AlgorithmRecord;
import dev.psokit.experiments.store.internal.ImportedFile;
import dev.psokit.experiments.store.internal.ImportedRun;
import dev.psokit.experiments.store.internal.Manifest;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The imported runs of one algorithm on one problem: those that are stored, and those to add. */
final class Pair {
  private final Path folder;
  private final AlgorithmRecord algorithm;
  private final ImportedProblem problem;
  private final int counted;
  private final Map<List<Integer>, ImportedRun> runs = new HashMap<>();
  private final Map<List<Integer>, ResultRow> rows = new HashMap<>();
  private final Map<Integer, Integer> rowsByInstance = new HashMap<>();
  private int added;

  /** Reads the stored runs, if the folder's settings count any. */
  Pair(Path folder, AlgorithmRecord algorithm, ImportedProblem problem, int counted) {
    this.folder = folder;
    this.algorithm = algorithm;
    this.problem = problem;
    this.counted = counted;
    if (counted > 0) {
      ImportedFile.read(folder, algorithm, problem.record(), damage -> {})
          .forEach(run -> runs.put(key(run), run));
    }
  }

  /**
   * Adds a row's run unless it is stored, and returns it. Without a number, its place among the
   * rows is its number.
   */
  ImportedRun add(ResultRow row) {
    int place = rowsByInstance.merge(row.instance(), 1, Integer::sum);
    ImportedRun run = problem.run(row, row.run() == ResultRow.ABSENT ? place : row.run());
    String name = "run %s of %s on %s".formatted(run.run(), run.algorithm(), run.problem());
    ResultRow earlier = rows.putIfAbsent(key(run), row);
    if (earlier != null) {
      throw row.refusal(name + " is also at " + earlier.place() + "; give each run its own number");
    }
    ImportedRun stored = runs.putIfAbsent(key(run), run);
    if (stored == null) {
      added++;
    } else if (!result(stored).equals(result(run))) {
      throw row.refusal(
          name
              + " was imported with another result; use --replace to correct it, number further runs in a column 'run', or give the algorithm another name");
    } else if (tellsMore(run, stored)) {
      throw row.refusal(
          name
              + " was imported with other evaluations or another curve; use --replace to correct it");
    }
    return run;
  }

  /** Whether a run with the stored result states evaluations or a curve that would be lost. */
  private static boolean tellsMore(ImportedRun run, ImportedRun stored) {
    return (run.evaluations() > 0 && run.evaluations() != stored.evaluations())
        || (!run.checkpoints().isEmpty() && !run.checkpoints().equals(stored.checkpoints()));
  }

  private static List<Integer> key(ImportedRun run) {
    return List.of(run.instance(), run.run());
  }

  private static List<?> result(ImportedRun run) {
    return List.of(run.error().orElse(run.bestValue()), run.feasible());
  }

  int added() {
    return added;
  }

  /** An import that was killed may have stored runs without counting them. */
  boolean isChanged() {
    return added > 0 || runs.size() > counted;
  }

  /** Runs that a damaged file has lost stay counted, so that reports say they are missing. */
  Manifest.Imported entry() {
    return new Manifest.Imported(
        algorithm.tag(), problem.record().tag(), Math.max(counted, runs.size()));
  }

  void write() throws IOException {
    Comparator<ImportedRun> order =
        Comparator.comparingInt(ImportedRun::instance).thenComparingInt(ImportedRun::run);
    ImportedFile.write(
        folder, algorithm, problem.record(), runs.values().stream().sorted(order).toList());
  }
}
