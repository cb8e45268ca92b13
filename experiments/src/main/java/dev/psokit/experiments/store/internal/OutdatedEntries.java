package dev.psokit.experiments.store.internal;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.space.SearchForm;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The algorithms and problems of a study that its folder holds in another form. One label never has
 * runs of two forms, so the study may use their stored runs but add none.
 */
final class OutdatedEntries {
  private final Path folder;
  private final Map<String, Change> algorithms = new LinkedHashMap<>();
  private final Map<String, Change> problems = new LinkedHashMap<>();

  private record Change(String name, String was, String now, String wayOn) {}

  OutdatedEntries(Path folder) {
    this.folder = folder;
  }

  void add(AlgorithmRecord stored, AlgorithmRecord now) {
    String wayOn = "or leave " + stored.label() + " out, or give it another label in a study file";
    algorithms.put(
        stored.tag(),
        new Change(
            stored.label(), "revision " + stored.revision(), "revision " + now.revision(), wayOn));
  }

  void add(ProblemRecord stored, ProblemRecord now) {
    boolean wide = stored.revision() == now.revision() && SearchForm.WIDE.isAmong(now.search());
    String wayOn =
        "or leave "
            + stored.name()
            + " out"
            + (wide ? ", or give its wide variables 'scale: linear'" : "");
    problems.put(stored.tag(), new Change(stored.name(), stored.form(), now.form(), wayOn));
  }

  /**
   * Refuses parts that need a new run of any of them, and otherwise says that the old runs stand.
   */
  void check(Manifest manifest, List<StudyPart> parts, Consumer<String> notices) {
    RunIndex index = new RunIndex(folder, manifest);
    RunIndex asked =
        new RunIndex(
            folder, manifest.with(manifest.algorithms(), manifest.problems(), parts, List.of()));
    for (AlgorithmRecord algorithm : manifest.algorithms()) {
      for (ProblemRecord problem : manifest.problems()) {
        Change change = problems.getOrDefault(problem.tag(), algorithms.get(algorithm.tag()));
        if (change != null
            && asked
                .trials(algorithm, problem)
                .anyMatch(
                    trial ->
                        RunFiles.readWithoutTrace(index.slot(algorithm, problem, trial), line -> {})
                            .isEmpty())) {
          throw new InvalidInputException(
              cause(change)
                  + ", so new runs cannot join them; use another folder, "
                  + change.wayOn()
                  + " (psokit report still reads this folder)");
        }
      }
    }
    Stream.concat(algorithms.values().stream(), problems.values().stream())
        .distinct()
        .forEach(
            change ->
                notices.accept(
                    cause(change)
                        + "; the results shown are the stored ones, and another folder gives new ones"));
  }

  private String cause(Change change) {
    return "%s holds runs of %s in %s, and it is now in %s"
        .formatted(folder, change.name(), change.was(), change.now());
  }
}
