package dev.psokit.experiments.store;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.Names;
import dev.psokit.experiments.Budget;
import dev.psokit.experiments.store.internal.AlgorithmRecord;
import dev.psokit.experiments.store.internal.Manifest;
import dev.psokit.experiments.store.internal.ManifestFile;
import dev.psokit.experiments.store.internal.ProblemRecord;
import dev.psokit.experiments.store.internal.RunFiles;
import dev.psokit.experiments.store.internal.RunIndex;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Consumer;

/**
 * What a study stored. It needs neither the plug-ins nor the problem files, changes nothing, and
 * holds no run in memory: each call reads the files again. Thread-safe.
 *
 * <pre>{@code
 * StudyFolder folder = StudyFolder.open(Path.of("results"));
 * for (StoredProblem problem : folder.problems()) {
 *   for (StoredAlgorithm algorithm : folder.algorithms()) {
 *     List<StoredRun> runs = folder.runs(algorithm, problem);
 *   }
 * }
 * }</pre>
 *
 * <p>A file that cannot be read gives an {@link UncheckedIOException}.
 */
public final class StudyFolder {
  private final Path path;
  private final Manifest manifest;
  private final RunIndex index;
  private final Set<String> damage = new ConcurrentSkipListSet<>();

  private StudyFolder(Path path, Manifest manifest) {
    this.path = path;
    this.manifest = manifest;
    this.index = new RunIndex(path, manifest);
  }

  /**
   * Reads a folder's settings.
   *
   * @throws InvalidInputException if it is not a study's folder, or is of a later format
   */
  public static StudyFolder open(Path path) {
    return new StudyFolder(path, ManifestFile.read(path));
  }

  /**
   * The same folder as if it lacked the algorithms with these labels, and the problems that only
   * they have runs on. No file changes.
   *
   * @throws InvalidInputException if a label is unknown, or no algorithm would be left
   */
  public StudyFolder without(String... labels) {
    List<AlgorithmRecord> kept = new ArrayList<>(manifest.algorithms());
    List<String> all = kept.stream().map(AlgorithmRecord::label).toList();
    for (String label : labels) {
      String found =
          all.contains(label) ? label : Names.find("algorithm", label, all, name -> name);
      kept.removeIf(algorithm -> algorithm.label().equals(found));
    }
    if (kept.isEmpty()) {
      throw new InvalidInputException(
          "no algorithm of " + path + " would be left; keep at least one");
    }
    List<ProblemRecord> problems =
        manifest.problems().stream()
            .filter(
                problem -> kept.stream().anyMatch(algorithm -> plannedRuns(algorithm, problem) > 0))
            .toList();
    return new StudyFolder(path, manifest.listing(kept, problems));
  }

  /** The folder, as it was named. */
  public Path path() {
    return path;
  }

  /** The version of PSOKit that last added to the study. */
  public String version() {
    return manifest.version();
  }

  /** The seed from which each run's follows. */
  public long seed() {
    return manifest.seed();
  }

  /** The budget of every algorithm that has none of its own. */
  public Budget budget() {
    return manifest.budget();
  }

  /** The error below which results tie; empty if that was turned off. */
  public OptionalDouble precision() {
    return manifest.precision();
  }

  /** The error below which a run ended; empty if runs used their whole budget. */
  public OptionalDouble stopAtError() {
    return manifest.stopAtError();
  }

  /** The algorithms, in the order in which they were added. */
  public List<StoredAlgorithm> algorithms() {
    return List.copyOf(manifest.algorithms());
  }

  /** The problems, in the order in which they were added. */
  public List<StoredProblem> problems() {
    return List.copyOf(manifest.problems());
  }

  /** The instances that were listed for a problem; empty where run r uses instance r. */
  public List<Integer> instances(StoredProblem problem) {
    return manifest.listedInstances(problem.tag());
  }

  /**
   * How many runs were asked for or imported; 0 for a pair that no part of an extended study has.
   */
  public int plannedRuns(StoredAlgorithm algorithm, StoredProblem problem) {
    return index.slots(algorithm, problem).size() + index.importedRuns(algorithm, problem);
  }

  /**
   * The finished runs of one pair, by instance and number. Runs that failed, are not made yet or
   * are {@linkplain #damage() damaged} are left out, so the list can be empty.
   */
  public List<StoredRun> runs(StoredAlgorithm algorithm, StoredProblem problem) {
    List<StoredRun> runs = new ArrayList<>();
    forEachRun(algorithm, problem, runs::add);
    return List.copyOf(runs);
  }

  /** Hands over the same runs as {@link #runs}, one at a time. */
  public void forEachRun(
      StoredAlgorithm algorithm, StoredProblem problem, Consumer<? super StoredRun> action) {
    index.forEachRun(algorithm, problem, true, damage::add, action);
  }

  /** Hands over every finished run, one at a time, in the order of {@code runs.csv}. */
  public void forEachRun(Consumer<? super StoredRun> action) {
    index.forEachPair((algorithm, problem) -> forEachRun(algorithm, problem, action));
  }

  /** The runs of one pair whose last attempt threw. */
  public List<FailedRun> failures(StoredAlgorithm algorithm, StoredProblem problem) {
    return index.slots(algorithm, problem).stream()
        .<FailedRun>flatMap(slot -> RunFiles.readFailure(slot).stream())
        .toList();
  }

  /** One line for each damaged file that reading runs has met so far, naming it. */
  public List<String> damage() {
    return List.copyOf(damage);
  }
}
