package dev.psokit.experiments.store.internal;

import dev.psokit.experiments.store.StoredAlgorithm;
import dev.psokit.experiments.store.StoredProblem;
import dev.psokit.experiments.store.StoredRun;
import dev.psokit.experiments.store.internal.StudyPart.Trial;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Finds the place of each run. A problem's trials are numbered in the order in which the parts
 * first ask for them, so an extension moves no file. Thread-safe.
 */
public final class RunIndex {
  private final Path folder;
  private final Manifest manifest;
  private final Map<String, Map<Trial, Integer>> numbers = new HashMap<>();
  private final Map<String, List<Asked>> partsByProblem = new HashMap<>();

  private final Map<List<String>, Integer> imported = new HashMap<>();

  private record Asked(Set<String> algorithms, List<Trial> trials) {}

  public RunIndex(Path folder, Manifest manifest) {
    this.folder = folder;
    this.manifest = manifest;
    manifest
        .imports()
        .forEach(pair -> imported.put(List.of(pair.algorithm(), pair.problem()), pair.runs()));
    for (StudyPart part : manifest.parts()) {
      Asked asked = new Asked(Set.copyOf(part.algorithms()), part.trials());
      for (String problem : part.problems()) {
        partsByProblem.computeIfAbsent(problem, tag -> new ArrayList<>()).add(asked);
        Map<Trial, Integer> numbered = numbers.computeIfAbsent(problem, tag -> new HashMap<>());
        asked.trials().forEach(trial -> numbered.putIfAbsent(trial, numbered.size()));
      }
    }
  }

  /** The place of a trial that some part asks for. */
  public Slot slot(StoredAlgorithm algorithm, StoredProblem problem, Trial trial) {
    return new Slot(
        RunId.of(manifest.seed(), algorithm.label(), problem, trial),
        folder,
        algorithm.tag(),
        problem.tag(),
        Objects.requireNonNull(numbers.getOrDefault(problem.tag(), Map.of()).get(trial)));
  }

  /** The planned runs of a pair, by instance and number. */
  public List<Slot> slots(StoredAlgorithm algorithm, StoredProblem problem) {
    return trials(algorithm, problem)
        .sorted(Comparator.comparingInt(Trial::instance).thenComparingInt(Trial::run))
        .map(trial -> slot(algorithm, problem, trial))
        .toList();
  }

  /** How many runs of a pair were imported. */
  public int importedRuns(StoredAlgorithm algorithm, StoredProblem problem) {
    return imported.getOrDefault(List.of(algorithm.tag(), problem.tag()), 0);
  }

  /** Hands over the finished runs of a pair, by instance and number. */
  public void forEachRun(
      StoredAlgorithm algorithm,
      StoredProblem problem,
      boolean withTraces,
      Consumer<String> damage,
      Consumer<? super StoredRun> action) {
    if (importedRuns(algorithm, problem) > 0) {
      ImportedFile.read(folder, algorithm, problem, damage).forEach(action);
    }
    for (Slot slot : slots(algorithm, problem)) {
      (withTraces ? RunFiles.read(slot, damage) : RunFiles.readWithoutTrace(slot, damage))
          .ifPresent(action);
    }
  }

  /** The number of planned runs, without those that were imported. */
  public long size() {
    return manifest.algorithms().stream()
        .mapToLong(
            algorithm ->
                manifest.problems().stream()
                    .mapToLong(problem -> trials(algorithm, problem).count())
                    .sum())
        .sum();
  }

  Stream<Trial> trials(StoredAlgorithm algorithm, StoredProblem problem) {
    return partsByProblem.getOrDefault(problem.tag(), List.of()).stream()
        .filter(asked -> asked.algorithms().contains(algorithm.tag()))
        .flatMap(asked -> asked.trials().stream())
        .distinct();
  }

  /** Visits every pair, by label, problem and dimension. */
  public void forEachPair(BiConsumer<AlgorithmRecord, ProblemRecord> action) {
    List<ProblemRecord> problems =
        manifest.problems().stream()
            .sorted(
                Comparator.comparing(ProblemRecord::name)
                    .thenComparingInt(ProblemRecord::dimension))
            .toList();
    manifest.algorithms().stream()
        .sorted(Comparator.comparing(AlgorithmRecord::label))
        .forEachOrdered(
            algorithm -> problems.forEach(problem -> action.accept(algorithm, problem)));
  }
}
