package dev.psokit.experiments.imports.internal;

import dev.psokit.core.internal.Limits;
import dev.psokit.core.internal.Names;
import dev.psokit.experiments.Budget;
import dev.psokit.experiments.store.internal.AlgorithmRecord;
import dev.psokit.experiments.store.internal.CodeRecord;
import dev.psokit.experiments.store.internal.Manifest;
import dev.psokit.experiments.store.internal.ProblemRecord;
import dev.psokit.experiments.store.internal.RunIndex;
import dev.psokit.experiments.store.internal.StudyLimits;
import dev.psokit.experiments.store.internal.Tags;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/** What some rows add to a folder. Making the plan checks every row and writes nothing. */
public final class ImportPlan {
  private final Path folder;
  private final Manifest stored;
  private final RunIndex index;
  private final Map<String, AlgorithmRecord> algorithms = new LinkedHashMap<>();
  private final List<ProblemRecord> records;
  private final Map<List<?>, ImportedProblem> problems = new HashMap<>();
  private final Map<List<String>, Pair> pairs = new LinkedHashMap<>();
  private final Set<String> unknown = new LinkedHashSet<>();
  private final Tags algorithmTags;
  private final Tags problemTags;

  /** Plans for a folder with these settings, or for a new one. */
  public ImportPlan(Path folder, Optional<Manifest> settings, List<ResultRow> rows) {
    this.folder = folder;
    this.stored = settings.orElseGet(ImportPlan::blank);
    this.index = new RunIndex(folder, stored);
    this.records = new ArrayList<>(stored.problems());
    stored.algorithms().forEach(algorithm -> algorithms.put(algorithm.label(), algorithm));
    algorithmTags = new Tags(stored.algorithms().stream().map(AlgorithmRecord::tag).toList());
    problemTags = new Tags(records.stream().map(ProblemRecord::tag).toList());
    rows.forEach(this::add);
    long runs = index.size() + imports().stream().mapToLong(Manifest.Imported::runs).sum();
    Limits.check("the number of runs in " + folder, runs, 1, StudyLimits.TOTAL_RUNS);
  }

  /** The first study that is run into the folder replaces the seed and the budget. */
  private static Manifest blank() {
    return Manifest.empty(
        1, Budget.evaluationsPerVariable(10_000), OptionalDouble.of(1e-8), OptionalDouble.empty());
  }

  private void add(ResultRow row) {
    AlgorithmRecord algorithm = algorithms.computeIfAbsent(row.algorithm(), this::newAlgorithm);
    if (!algorithm.imported()) {
      throw row.refusal(
          "PSOKit ran '%s' in %s; give the imported algorithm another name"
              .formatted(row.algorithm(), folder));
    }
    ImportedProblem problem =
        problems.computeIfAbsent(List.of(row.problem(), row.dimension()), key -> problem(row));
    Limits.check("the number of algorithms", algorithms.size(), 1, StudyLimits.ALGORITHMS);
    Limits.check("the number of problems", records.size(), 1, StudyLimits.PROBLEMS);
    pairs
        .computeIfAbsent(
            List.of(algorithm.tag(), problem.record().tag()),
            key ->
                new Pair(
                    folder, algorithm, problem, index.importedRuns(algorithm, problem.record())))
        .add(row);
  }

  private AlgorithmRecord newAlgorithm(String label) {
    return new AlgorithmRecord(
        label,
        algorithmTags.forAlgorithm(label),
        "imported",
        1,
        CodeRecord.NONE,
        true,
        Map.of(),
        List.of(),
        stored.budget(),
        "Runs that were made elsewhere",
        Optional.empty(),
        Optional.empty());
  }

  private ImportedProblem problem(ResultRow row) {
    Optional<ProblemRecord> listed =
        records.stream()
            .filter(
                record ->
                    record.dimension() == row.dimension()
                        && Names.normal(record.name()).equals(Names.normal(row.problem())))
            .min(Comparator.comparing(record -> !record.name().equals(row.problem())));
    if (listed.isPresent()) {
      return ImportedProblem.stored(listed.get(), stored.listedInstances(listed.get().tag()));
    }
    ImportedProblem problem =
        ImportedProblem.plugin(row)
            .map(plugin -> ImportedProblem.known(plugin, row, problemTags))
            .orElseGet(() -> unknownProblem(row));
    records.add(problem.record());
    return problem;
  }

  /** Beside PSOKit's own runs, a problem that nobody knows can only be a slip. */
  private ImportedProblem unknownProblem(ResultRow row) {
    if (!stored.parts().isEmpty()) {
      List<String> names = stored.problems().stream().map(ProblemRecord::name).distinct().toList();
      throw row.refusal(
          names.contains(row.problem())
              ? "%s has no %s in dimension %s; correct the row"
                  .formatted(folder, row.problem(), row.dimension())
              : String.valueOf(Names.unknown("problem", row.problem(), names).getMessage()));
    }
    unknown.add(row.problem());
    return ImportedProblem.unknown(row, problemTags);
  }

  private List<Manifest.Imported> imports() {
    Map<List<String>, Manifest.Imported> all = new LinkedHashMap<>();
    stored.imports().forEach(entry -> all.put(List.of(entry.algorithm(), entry.problem()), entry));
    pairs.forEach((tags, pair) -> all.put(tags, pair.entry()));
    return List.copyOf(all.values());
  }

  /** How many runs are new. */
  public int added() {
    return pairs.values().stream().mapToInt(Pair::added).sum();
  }

  /** Whether there is anything to write. */
  public boolean changesFolder() {
    return pairs.values().stream().anyMatch(Pair::isChanged);
  }

  /** The names of the new problems that no plug-in has. */
  public List<String> unknownProblems() {
    return List.copyOf(unknown);
  }

  /** Stores the runs, and returns the settings that count them. The folder must be locked. */
  public Manifest store() throws IOException {
    for (Pair pair : pairs.values()) {
      if (pair.isChanged()) {
        pair.write();
      }
    }
    return stored.with(
        List.copyOf(algorithms.values()), List.copyOf(records), stored.parts(), imports());
  }
}
