package dev.psokit.experiments.imports.internal;

import dev.psokit.core.internal.Limits;
import dev.psokit.core.internal.Names;
import dev.psokit.experiments.Budget;
import dev.psokit.experiments.store.internal.AlgorithmRecord;
import dev.psokit.experiments.store.internal.CodeRecord;
import dev.psokit.experiments.store.internal.ImportedRun;
import dev.psokit.experiments.store.internal.Manifest;
import dev.psokit.experiments.store.internal.ProblemRecord;
import dev.psokit.experiments.store.internal.RunIndex;
import dev.psokit.experiments.store.internal.StudyLimits;
import dev.psokit.experiments.store.internal.Tags;
import dev.psokit.problems.ProblemPlugin;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;

/** What some rows add to a folder. Making the plan checks every row and writes nothing. */
final class ImportPlan {
  private final Path folder;
  private final Manifest stored;
  private final RunIndex index;
  private final Map<String, AlgorithmRecord> algorithms = new LinkedHashMap<>();
  private final List<ProblemRecord> records;
  private final Map<List<?>, ImportedProblem> problems = new HashMap<>();
  private final Map<List<String>, Pair> pairs = new LinkedHashMap<>();
  private final Set<String> unknown = new LinkedHashSet<>();
  private final Set<String> notices = new LinkedHashSet<>();
  private final Map<List<?>, List<ResultRow>> rowsByProblem;
  private final long replaced;
  private final boolean followsExperiment;

  /**
   * By algorithm, whether each of its errors could be a value that was not reduced by the optimum.
   */
  private final Map<String, Boolean> likeValues = new LinkedHashMap<>();

  private final Tags algorithmTags;
  private final Tags problemTags;

  /** Plans for a folder with these settings, or for a new one. */
  ImportPlan(Path folder, Optional<Manifest> settings, List<ResultRow> rows, Earlier earlier) {
    Manifest before = settings.orElseGet(ImportPlan::blank);
    this.folder = folder;
    this.followsExperiment = earlier != Earlier.REFRESHED && Importer.followsExperiment(folder);
    this.stored = earlier.takenFrom(before, rows);
    this.replaced = count(before.imports()) - count(stored.imports());
    this.rowsByProblem = rows.stream().collect(Collectors.groupingBy(ImportPlan::problemKey));
    this.index = new RunIndex(folder, stored);
    this.records = new ArrayList<>(stored.problems());
    stored.algorithms().forEach(algorithm -> algorithms.put(algorithm.label(), algorithm));
    algorithmTags = new Tags(stored.algorithms().stream().map(AlgorithmRecord::tag).toList());
    problemTags = new Tags(records.stream().map(ProblemRecord::tag).toList());
    rows.forEach(this::add);
    long runs = index.size() + count(imports());
    Limits.check("the number of runs in " + folder, runs, 1, StudyLimits.TOTAL_RUNS);
    if (earlier == Earlier.REPLACED) {
      noteReplacement();
    }
  }

  private static long count(List<Manifest.Imported> imports) {
    return imports.stream().mapToLong(Manifest.Imported::runs).sum();
  }

  private static List<?> problemKey(ResultRow row) {
    return List.of(Names.normal(row.problem()), row.dimension());
  }

  private void noteReplacement() {
    Set<String> named =
        pairs.keySet().stream().map(tags -> tags.get(0)).collect(Collectors.toSet());
    long kept =
        count(stored.imports().stream().filter(pair -> named.contains(pair.algorithm())).toList());
    notices.add(
        "earlier runs that were replaced: "
            + replaced
            + (kept == 0 ? "" : "; the same algorithms keep " + kept + " on other problems"));
  }

  /** The first study that is run into the folder replaces the seed and the budget. */
  private static Manifest blank() {
    return Manifest.empty(
        1, Budget.evaluationsPerVariable(10_000), OptionalDouble.of(1e-8), OptionalDouble.empty());
  }

  private void add(ResultRow row) {
    AlgorithmRecord algorithm =
        algorithms.computeIfAbsent(row.algorithm(), label -> newAlgorithm(label, row.layout()));
    if (!algorithm.imported()) {
      throw row.refusal(
          "PSOKit ran '%s' in %s; give the imported algorithm another name"
              .formatted(row.algorithm(), folder));
    }
    if (followsExperiment && algorithm.name().equals(Layout.JMETAL.storedName)) {
      throw row.refusal(
          "the next report would drop this run, as %s takes those of '%s' from its jMetal experiment; import both into another folder"
              .formatted(folder, row.algorithm()));
    }
    ImportedProblem problem =
        problems.computeIfAbsent(List.of(row.problem(), row.dimension()), key -> problem(row));
    Limits.check("the number of algorithms", algorithms.size(), 1, StudyLimits.ALGORITHMS);
    Limits.check("the number of problems", records.size(), 1, StudyLimits.PROBLEMS);
    ImportedRun run =
        pairs
            .computeIfAbsent(
                List.of(algorithm.tag(), problem.record().tag()),
                key ->
                    new Pair(
                        folder,
                        algorithm,
                        problem,
                        index.importedRuns(algorithm, problem.record())))
            .add(row);
    if (row.bestValue().isEmpty() && isNumbered(run.problem()) && run.optimum().orElse(0) > 0) {
      boolean large = row.error().orElseThrow() >= run.optimum().orElseThrow();
      likeValues.merge(row.algorithm(), large, Boolean::logicalAnd);
    }
  }

  private AlgorithmRecord newAlgorithm(String label, Layout layout) {
    return new AlgorithmRecord(
        label,
        algorithmTags.forAlgorithm(label),
        layout.storedName,
        1,
        CodeRecord.NONE,
        true,
        Map.of(),
        List.of(),
        stored.budget(),
        layout.summary,
        Optional.empty(),
        layout.caveat());
  }

  private ImportedProblem problem(ResultRow row) {
    Optional<ProblemPlugin> plugin = ImportedProblem.plugin(row);
    Optional<ProblemRecord> listed = row.problemAmong(records);
    ImportedProblem problem =
        listed
            .map(record -> ImportedProblem.stored(record, stored.listedInstances(record.tag())))
            .or(() -> plugin.flatMap(found -> builtIn(found, row)))
            .orElseGet(() -> unknownProblem(row));
    ProblemRecord record = problem.record();
    if (listed.isEmpty()) {
      records.add(record);
    }
    boolean guessed = listed.isEmpty() || !record.name().equals(row.problem());
    boolean madeHere = listed.isEmpty() && record.source().isEmpty();
    if (guessed && !madeHere && !isNumbered(record.name())) {
      notices.add(
          "%s is taken for the problem %s (%s); if yours is another, give it another name"
              .formatted(row.problem(), record.name(), problem.description()));
    }
    return problem;
  }

  /**
   * A name such as cec2017-f5 has one meaning, while papers give Schwefel's to several functions.
   */
  private static boolean isNumbered(String name) {
    return name.matches(".*-f\\d+(-.*)?");
  }

  /**
   * The plug-in's problem. It is empty where the rows spell a common name in their own way, and
   * have values or a dimension that our problem of that name cannot have.
   */
  private Optional<ImportedProblem> builtIn(ProblemPlugin plugin, ResultRow row) {
    boolean meant =
        isNumbered(plugin.name())
            || plugin.name().equals(row.problem())
            || !stored.parts().isEmpty();
    if (!meant) {
      boolean fits = plugin.fixedDimension().orElse(row.dimension()) == row.dimension();
      if (!fits
          || rowsByProblem.getOrDefault(problemKey(row), List.of()).stream()
              .anyMatch(
                  ImportedProblem.known(plugin, row, new Tags(List.of()))::hasImpossibleValue)) {
        notices.add(
            "%s is not taken for the problem %s (%s), which cannot have %s"
                .formatted(
                    row.problem(),
                    plugin.name(),
                    plugin.summary(),
                    fits ? "such good values" : "that dimension"));
        return Optional.empty();
      }
    }
    return Optional.of(ImportedProblem.known(plugin, row, problemTags));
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
  int added() {
    return pairs.values().stream().mapToInt(Pair::added).sum();
  }

  /** Whether there is anything to write. */
  boolean changesFolder() {
    return pairs.values().stream().anyMatch(Pair::isChanged);
  }

  /** What the user should know of how the names were understood, and of what was replaced. */
  List<String> notices() {
    List<String> all = new ArrayList<>(notices);
    likeValues.forEach(
        (algorithm, suspect) -> {
          if (suspect) {
            all.add(
                "no error of %s is below its problem's optimum; if these are values, subtract the optima and import them with --replace"
                    .formatted(algorithm));
          }
        });
    if (!unknown.isEmpty()) {
      all.add(
          "PSOKit does not know "
              + String.join(", ", unknown)
              + ", so lower results count as better there");
    }
    return all;
  }

  /** Stores the runs, and returns the settings that count them. The folder must be locked. */
  Manifest store() throws IOException {
    for (Pair pair : pairs.values()) {
      if (pair.isChanged()) {
        pair.write();
      }
    }
    return stored.with(
        List.copyOf(algorithms.values()), List.copyOf(records), stored.parts(), imports());
  }
}
