package dev.psokit.experiments.study.internal;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.BoxedProblem;
import dev.psokit.core.internal.Digest;
import dev.psokit.core.internal.Limits;
import dev.psokit.core.problem.ArrayProblem;
import dev.psokit.experiments.Budget;
import dev.psokit.experiments.store.internal.AlgorithmRecord;
import dev.psokit.experiments.store.internal.Manifest;
import dev.psokit.experiments.store.internal.ManifestFile;
import dev.psokit.experiments.store.internal.Part;
import dev.psokit.experiments.store.internal.ProblemRecord;
import dev.psokit.experiments.store.internal.RunIndex;
import dev.psokit.experiments.store.internal.Slot;
import dev.psokit.experiments.store.internal.StudyLimits;
import dev.psokit.experiments.store.internal.Tags;
import dev.psokit.problems.Problems;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;

/**
 * A checked study: its settings as they are stored, and beside each stored algorithm and problem,
 * at the same index, the plug-in that runs it.
 */
public record Design(Manifest manifest, List<Contender> contenders, List<SizedProblem> problems) {
  private static final String VERSION =
      Objects.requireNonNullElse(
          Design.class.getPackage().getImplementationVersion(), "unreleased");

  /** What holds for every run of a study. */
  public record Protocol(
      long seed, Budget budget, OptionalDouble precision, List<Integer> instances, int runs) {}

  /** Every algorithm on every problem. Refuses what could not run. */
  public static Design of(
      List<Contender> contenders, List<SizedProblem> problems, Protocol protocol) {
    Tags algorithmTags = new Tags(List.of());
    Tags problemTags = new Tags(List.of());
    Part part =
        new Part(
            contenders.stream().map(next -> algorithmTags.forAlgorithm(next.label())).toList(),
            problems.stream()
                .map(next -> problemTags.forProblem(next.plugin().name(), next.dimension()))
                .toList(),
            protocol.instances(),
            protocol.runs());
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
        new Manifest(
            Manifest.FORMAT,
            VERSION,
            protocol.seed(),
            protocol.budget(),
            protocol.precision(),
            algorithms,
            records,
            List.of(part)),
        contenders,
        problems);
  }

  /** The study that a folder holds. Refuses it if a plug-in is absent or a problem has changed. */
  public static Design load(Path folder) {
    Manifest stored = ManifestFile.read(folder);
    RunIndex index = new RunIndex(folder, stored);
    Map<AlgorithmRecord, Contender> contenders = new LinkedHashMap<>();
    stored.algorithms().forEach(algorithm -> contenders.put(algorithm, Contender.of(algorithm)));
    List<SizedProblem> problems = new ArrayList<>();
    for (ProblemRecord record : stored.problems()) {
      String where = record.name() + " in " + folder;
      if (record.source().isEmpty()) {
        throw new InvalidInputException(
            where + " was a Java object; run the program that made the study again");
      }
      SizedProblem problem =
          new SizedProblem(Problems.named(record.source().get()), record.dimension());
      List<Contender> paired =
          stored.algorithms().stream()
              .filter(algorithm -> !index.slots(algorithm, record).isEmpty())
              .map(contenders::get)
              .toList();
      if (!checked(problem, record.tag(), paired).definition().equals(record.definition())) {
        throw new InvalidInputException(
            where + " is not what " + record.source().get() + " defines now; restore it");
      }
      problems.add(problem);
    }
    return new Design(
        new Manifest(
            Manifest.FORMAT,
            VERSION,
            stored.seed(),
            stored.budget(),
            stored.precision(),
            stored.algorithms(),
            stored.problems(),
            stored.parts()),
        List.copyOf(contenders.values()),
        problems);
  }

  private static ProblemRecord checked(
      SizedProblem problem, String tag, List<Contender> contenders) {
    problem.plugin().checkDimension(problem.dimension());
    ArrayProblem first = BoxedProblem.of(problem.create(1));
    for (Contender contender : contenders) {
      try {
        contender.optimizer(first, 0);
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
          tasks.add(Map.entry(new RunTask(slot.id(), contenders.get(a), problems.get(p)), slot));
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
    }
    for (ProblemRecord next : manifest.problems()) {
      settings.add(
          List.of(
              next.name(),
              next.dimension(),
              next.definition(),
              manifest.listedInstances(next.tag())));
    }
    return Digest.of(settings.toString(), 4);
  }
}
