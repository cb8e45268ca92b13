package dev.psokit.experiments.store.internal;

import dev.psokit.core.InvalidInputException;
import dev.psokit.experiments.store.StoredProblem;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * Adds a study to the one that a folder holds. Settings may differ only where no finished run
 * depends on them, so a problem file whose runs all failed can be mended.
 */
final class Extension {
  private static final int SHOWN = 80;

  private final Path folder;
  private final Manifest stored;
  private final RunIndex index;
  private final Map<String, AlgorithmRecord> algorithms = new LinkedHashMap<>();
  private final Map<List<?>, ProblemRecord> problems = new LinkedHashMap<>();

  Extension(Path folder, Manifest stored) {
    this.folder = folder;
    this.stored = stored;
    this.index = new RunIndex(folder, stored);
    stored.algorithms().forEach(algorithm -> algorithms.put(algorithm.label(), algorithm));
    stored.problems().forEach(problem -> problems.put(key(problem), problem));
  }

  /** The settings of both studies together, with the stored tags. */
  Manifest with(Manifest asked) {
    if (!hasRuns(stored.algorithms(), stored.problems())) {
      return asked;
    }
    requireSame("the seed", stored.seed(), asked.seed());
    requireSame("the budget", stored.budget(), asked.budget());
    Map<String, String> algorithmTags = new HashMap<>();
    Tags tags = new Tags(stored.algorithms().stream().map(AlgorithmRecord::tag).toList());
    asked.algorithms().forEach(next -> algorithmTags.put(next.tag(), add(next, tags)));
    Map<String, String> problemTags = new HashMap<>();
    Tags others = new Tags(stored.problems().stream().map(ProblemRecord::tag).toList());
    asked.problems().forEach(next -> problemTags.put(next.tag(), add(next, asked, others)));

    List<Part> parts = new ArrayList<>(stored.parts());
    for (Part part : asked.parts()) {
      Part tagged =
          new Part(
              part.algorithms().stream().map(algorithmTags::get).toList(),
              part.problems().stream().map(problemTags::get).toList(),
              part.instances(),
              part.runs());
      if (parts.stream().noneMatch(earlier -> earlier.covers(tagged))) {
        parts.add(tagged);
      }
    }
    return new Manifest(
        Manifest.FORMAT,
        asked.version(),
        asked.seed(),
        asked.budget(),
        asked.precision(),
        List.copyOf(algorithms.values()),
        List.copyOf(problems.values()),
        parts);
  }

  private String add(AlgorithmRecord next, Tags tags) {
    AlgorithmRecord old = algorithms.get(next.label());
    if (old != null && hasRuns(List.of(old), stored.problems())) {
      requireSame("the algorithm of " + old.label(), old.name(), next.name());
      requireSame("the budget of " + old.label(), old.budget(), next.budget());
      // What was given comes first: other defaults may follow from it. A parameter that a later
      // release added counts only if it is given.
      Stream.of(next.given(), old.given(), old.parameters().keySet())
          .flatMap(Collection::stream)
          .forEach(
              name ->
                  requireSame(
                      name + " of " + old.label(),
                      old.parameters().get(name),
                      next.parameters().get(name)));
    }
    String tag = old == null ? tags.forAlgorithm(next.label()) : old.tag();
    algorithms.put(next.label(), next.tagged(tag));
    return tag;
  }

  private String add(ProblemRecord next, Manifest asked, Tags tags) {
    ProblemRecord old = problems.get(key(next));
    if (old != null) {
      requireSame(
          "the choice of instances for " + old.name(),
          instances(stored, old),
          instances(asked, next));
      if (hasRuns(stored.algorithms(), List.of(old))) {
        old.definition()
            .forEach(
                (aspect, text) ->
                    requireSame(
                        "the " + aspect + " of " + old.name(),
                        text,
                        next.definition().get(aspect)));
      }
    }
    String tag = old == null ? tags.forProblem(next.name(), next.dimension()) : old.tag();
    problems.put(key(next), next.tagged(tag));
    return tag;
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
    if (Objects.equals(was, now)) {
      return;
    }
    String before = Objects.toString(was, "absent").replaceAll("\\s+", " ");
    String after = Objects.toString(now, "absent").replaceAll("\\s+", " ");
    int from = Math.max(0, StringUtils.indexOfDifference(before, after) - SHOWN / 2);
    throw new InvalidInputException(
        "%s holds runs with other settings: %s was '%s' and is now '%s'; restore it, or use another folder"
            .formatted(
                folder,
                what,
                StringUtils.abbreviate(before, from, SHOWN),
                StringUtils.abbreviate(after, from, SHOWN)));
  }
}
