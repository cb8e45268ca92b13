package dev.psokit.experiments.store.internal;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.Names;
import dev.psokit.core.internal.Numbers;
import dev.psokit.experiments.store.StoredProblem;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Adds a study to the one that a folder holds. Settings may differ only where no finished run
 * depends on them, so a problem file whose runs all failed can be mended. An algorithm or a problem
 * of another revision keeps its stored runs, and gets no new ones. One whose code has changed
 * without a new revision is refused, even if no run is missing.
 */
final class Extension {

  private final Path folder;
  private final Manifest stored;
  private final RunIndex index;
  private final Map<String, AlgorithmRecord> algorithms = new LinkedHashMap<>();
  private final Map<List<?>, ProblemRecord> problems = new LinkedHashMap<>();
  private final Set<String> doubted = new LinkedHashSet<>();
  private final OutdatedEntries outdated;

  Extension(Path folder, Manifest stored) {
    this.folder = folder;
    this.stored = stored;
    this.index = new RunIndex(folder, stored);
    this.outdated = new OutdatedEntries(folder);
  }

  /** The settings of both studies together, with the stored tags. */
  Manifest with(Manifest asked, Consumer<String> notices) {
    boolean begun = hasRuns(stored.algorithms(), stored.problems());
    if (begun) {
      requireSame("the seed", stored.seed(), asked.seed());
      requireSame("the budget", stored.budget(), asked.budget());
      requireSame("stop-at-error", stop(stored), stop(asked));
    }
    // Until a run has finished, only what was imported has to stay.
    stored.algorithms().stream()
        .filter(old -> begun || old.imported())
        .forEach(old -> algorithms.put(old.label(), old));
    stored.problems().stream()
        .filter(old -> begun || stored.hasImports(old))
        .forEach(old -> problems.put(key(old), old));
    List<StudyPart> parts = new ArrayList<>(begun ? stored.parts() : List.of());
    List<StudyPart> added = add(asked, begun);
    for (StudyPart part : added) {
      if (parts.stream().noneMatch(earlier -> earlier.covers(part))) {
        parts.add(part);
      }
    }
    Manifest both =
        asked.with(
            List.copyOf(algorithms.values()),
            List.copyOf(problems.values()),
            parts,
            stored.imports());
    outdated.check(both, added, notices);
    if (!doubted.isEmpty()) {
      notices.accept(CodeRecord.doubt(String.join(", ", doubted)));
    }
    return both;
  }

  /** Adds a study's algorithms and problems, and returns its parts with the folder's tags. */
  private List<StudyPart> add(Manifest asked, boolean begun) {
    Map<String, String> algorithmTags = new HashMap<>();
    Tags tags = new Tags(algorithms.values().stream().map(AlgorithmRecord::tag).toList());
    asked.algorithms().forEach(next -> algorithmTags.put(next.tag(), add(next, tags)));
    Map<String, String> problemTags = new HashMap<>();
    Tags others = new Tags(problems.values().stream().map(ProblemRecord::tag).toList());
    for (ProblemRecord next : asked.problems()) {
      ProblemRecord old = problems.get(key(next));
      if (begun && old != null && stored.plans(old)) {
        requireSame(
            "the choice of instances for " + old.name(),
            instances(stored, old),
            instances(asked, next));
      }
      problemTags.put(next.tag(), add(next, others));
    }
    return asked.parts().stream()
        .map(
            part ->
                new StudyPart(
                    part.algorithms().stream().map(algorithmTags::get).toList(),
                    part.problems().stream().map(problemTags::get).toList(),
                    part.instances(),
                    part.runs()))
        .toList();
  }

  private String add(AlgorithmRecord next, Tags tags) {
    AlgorithmRecord old = algorithms.get(next.label());
    if (old != null && old.imported()) {
      throw new InvalidInputException(
          "%s holds imported runs of '%s', which are never run again; give this algorithm another label, or use another folder"
              .formatted(folder, old.label()));
    }
    CodeRecord code = next.code();
    if (old != null && hasRuns(List.of(old), stored.problems())) {
      requireSame("the algorithm of " + old.label(), old.name(), next.name());
      requireSame("the budget of " + old.label(), old.budget(), next.budget());
      // What was given comes first: other defaults may follow from it. A parameter that a later
      // release added counts only if it is given.
      requireSameParameters(next.given(), old, next);
      if (old.revision() != next.revision()) {
        outdated.add(old, next);
        return old.tag();
      }
      requireSameParameters(old.given(), old, next);
      requireSameParameters(old.parameters().keySet(), old, next);
      code = continued(old.label(), old.code(), code, "give it another label in a study file");
    }
    String tag = old == null ? tags.forAlgorithm(next.label()) : old.tag();
    algorithms.put(next.label(), next.with(tag, code));
    return tag;
  }

  private void requireSameParameters(
      Collection<String> names, AlgorithmRecord old, AlgorithmRecord next) {
    for (String name : names) {
      requireSame(
          name + " of " + old.label(), old.parameters().get(name), next.parameters().get(name));
    }
  }

  private String add(ProblemRecord next, Tags tags) {
    ProblemRecord old = problems.get(key(next));
    CodeRecord code = next.code();
    if (old != null && hasRuns(stored.algorithms(), List.of(old))) {
      old.editIn(next).ifPresent(this::refuse);
      if (next.correctsDecimals() && !old.correctsDecimals()) {
        throw new InvalidInputException(
            "%s holds runs of %s from an earlier release, which compared sums of decimals wrongly; use another folder (psokit report still reads this one)"
                .formatted(folder, old.name()));
      }
      if (old.hasOtherFormThan(next)) {
        outdated.add(old, next);
        return old.tag();
      }
      code = continued(old.name(), old.code(), code, "give the problem another name");
    } else if (old != null && stored.hasImports(old)) {
      // This is all that imported runs say of their problem.
      requireSame("the goal of " + old.name(), Names.of(old.goal()), Names.of(next.goal()));
      requireSame("the measure of " + old.name(), old.measure(), next.measure());
      requireSame("the revision of " + old.name(), old.revision(), next.revision());
    }
    String tag = old == null ? tags.forProblem(next.name(), next.dimension()) : old.tag();
    problems.put(key(next), next.with(tag, code));
    return tag;
  }

  private CodeRecord continued(String name, CodeRecord old, CodeRecord now, String wayOn) {
    if (old.differsFrom(now)) {
      throw new InvalidInputException(
          "the code of %s has changed since %s %s; use another folder, or %s, or restore the code (psokit report still reads this folder)"
              .formatted(
                  name, folder, old.inDoubt() ? "first recorded it" : "stored its runs", wayOn));
    }
    CodeRecord both = old.continuedBy(now);
    if (both.inDoubt()) {
      doubted.add(name);
    }
    return both;
  }

  private static String stop(Manifest manifest) {
    return manifest.stopAtError().isEmpty()
        ? "off"
        : Numbers.text(manifest.stopAtError().getAsDouble());
  }

  private static String instances(Manifest manifest, ProblemRecord problem) {
    return manifest.listedInstances(problem.tag()).isEmpty() ? "instance r in run r" : "a list";
  }

  static List<?> key(StoredProblem problem) {
    return List.of(problem.name(), problem.dimension());
  }

  private boolean hasRuns(List<AlgorithmRecord> ofAlgorithms, List<ProblemRecord> onProblems) {
    return ofAlgorithms.stream()
        .anyMatch(
            algorithm ->
                onProblems.stream()
                    .anyMatch(
                        problem ->
                            index.slots(algorithm, problem).stream()
                                .anyMatch(RunFiles::isFinished)));
  }

  private void requireSame(String what, @Nullable Object was, @Nullable Object now) {
    if (!Objects.equals(was, now)) {
      refuse(Difference.of(what, was, now));
    }
  }

  private void refuse(String difference) {
    throw new InvalidInputException(
        "%s holds runs with other settings: %s; restore it, or use another folder"
            .formatted(folder, difference));
  }
}
