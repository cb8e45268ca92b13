package dev.psokit.experiments.study.internal;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.Digest;
import dev.psokit.core.internal.Limits;
import dev.psokit.core.internal.jmetal.BoxedProblem;
import dev.psokit.core.problem.ArrayProblem;
import dev.psokit.experiments.store.internal.AlgorithmRecord;
import dev.psokit.experiments.store.internal.FirstFormat;
import dev.psokit.experiments.store.internal.Manifest;
import dev.psokit.experiments.store.internal.ProblemRecord;
import dev.psokit.experiments.store.internal.RunIndex;
import dev.psokit.experiments.store.internal.Slot;
import dev.psokit.experiments.store.internal.StudyLimits;
import dev.psokit.experiments.store.internal.StudyPart;
import dev.psokit.experiments.store.internal.Tags;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/**
 * A checked study: its settings as they are stored, and beside each stored algorithm and problem,
 * at the same index, the plug-in that runs it.
 *
 * @param differences how it differs from the folder from which it was loaded
 */
public record Design(
    Manifest manifest,
    List<Contender> contenders,
    List<SizedProblem> problems,
    List<String> differences) {

  /** Every algorithm on every problem. Refuses what could not run. */
  public static Design of(
      List<Contender> contenders,
      List<SizedProblem> problems,
      Manifest settings,
      List<Integer> instances,
      int runs) {
    Tags algorithmTags = new Tags(List.of());
    Tags problemTags = new Tags(List.of());
    StudyPart part =
        new StudyPart(
            contenders.stream().map(next -> algorithmTags.forAlgorithm(next.label())).toList(),
            problems.stream()
                .map(next -> problemTags.forProblem(next.plugin().name(), next.dimension()))
                .toList(),
            instances,
            runs);
    Limits.check("the number of runs in all", part.size(), 1, StudyLimits.TOTAL_RUNS);
    List<AlgorithmRecord> algorithms = new ArrayList<>();
    for (int i = 0; i < contenders.size(); i++) {
      algorithms.add(contenders.get(i).describe(part.algorithms().get(i)));
    }
    List<ProblemRecord> records = new ArrayList<>();
    for (int i = 0; i < problems.size(); i++) {
      records.add(checked(problems.get(i), part.problems().get(i), contenders));
    }
    return new Design(
        settings.with(algorithms, records, List.of(part), List.of()),
        contenders,
        problems,
        List.of());
  }

  static ProblemRecord checked(SizedProblem problem, String tag, List<Contender> contenders) {
    problem.plugin().checkDimension(problem.dimension());
    ArrayProblem first = BoxedProblem.of(problem.create(1));
    for (Contender contender : contenders) {
      try {
        contender.check(first);
      } catch (InvalidInputException e) {
        throw new InvalidInputException(
            contender.label() + " on " + problem.plugin().name() + ": " + e.getMessage(), e);
      }
    }
    return problem.describe(tag, first);
  }

  /** Hands over each run and its place in a new folder. Runs on one instance come together. */
  public void forEachTask(Path folder, BiConsumer<RunTask, Slot> action) {
    RunIndex index = new RunIndex(folder, manifest);
    for (int p = 0; p < problems.size(); p++) {
      List<Map.Entry<RunTask, Slot>> tasks = new ArrayList<>();
      for (int a = 0; a < contenders.size(); a++) {
        for (Slot slot : index.slots(manifest.algorithms().get(a), manifest.problems().get(p))) {
          tasks.add(
              Map.entry(
                  new RunTask(
                      slot.id(),
                      contenders.get(a),
                      problems.get(p),
                      manifest.stopAtError().orElse(0)),
                  slot));
        }
      }
      tasks.sort(Comparator.comparingInt(task -> task.getKey().id().instance()));
      tasks.forEach(task -> action.accept(task.getKey(), task.getValue()));
    }
  }

  public long totalRuns() {
    return new RunIndex(Path.of(""), manifest).size();
  }

  /** A digest of all that decides a run's result, which leaves out the number of runs. */
  public String fingerprint() {
    List<Object> settings = new ArrayList<>(List.of(manifest.seed(), manifest.budget()));
    for (AlgorithmRecord next : manifest.algorithms()) {
      settings.add(List.of(next.label(), next.name(), next.parameters(), next.budget()));
      settings.addAll(FirstFormat.inFingerprint(next.revision(), next.code()));
    }
    for (ProblemRecord next : manifest.problems()) {
      settings.add(
          List.of(
              next.name(),
              next.dimension(),
              next.definition(),
              manifest.listedInstances(next.tag())));
      settings.addAll(FirstFormat.inFingerprint(next.revision(), next.code()));
    }
    manifest.stopAtError().ifPresent(settings::add);
    return Digest.of(settings.toString(), 4);
  }
}
