package dev.psokit.experiments.store.internal;

import dev.psokit.experiments.Budget;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;

/**
 * The content of {@code study.json}.
 *
 * @param stopAtError a run ends once its error is below this
 */
public record Manifest(
    int format,
    String version,
    long seed,
    Budget budget,
    OptionalDouble precision,
    OptionalDouble stopAtError,
    List<AlgorithmRecord> algorithms,
    List<ProblemRecord> problems,
    List<StudyPart> parts,
    List<Imported> imports) {

  /** The format of {@code study.json} and of the runs' files. */
  public static final int FORMAT = 3;

  /** This release of PSOKit. */
  public static final String VERSION =
      Objects.requireNonNullElse(
          Manifest.class.getPackage().getImplementationVersion(), "unreleased");

  /** How many runs of an algorithm on a problem, both by tag, were made elsewhere. */
  public record Imported(String algorithm, String problem, int runs) {}

  /** These settings, without any algorithm or problem yet. */
  public static Manifest empty(
      long seed, Budget budget, OptionalDouble precision, OptionalDouble stop) {
    return new Manifest(
        FORMAT, VERSION, seed, budget, precision, stop, List.of(), List.of(), List.of(), List.of());
  }

  /** The same settings with other entries, as this release writes them. */
  public Manifest with(
      List<AlgorithmRecord> newAlgorithms,
      List<ProblemRecord> newProblems,
      List<StudyPart> newParts,
      List<Imported> newImports) {
    return new Manifest(
        FORMAT,
        VERSION,
        seed,
        budget,
        precision,
        stopAtError,
        newAlgorithms,
        newProblems,
        newParts,
        newImports);
  }

  /** The same settings, to read only some of their algorithms and problems. */
  public Manifest listing(List<AlgorithmRecord> someAlgorithms, List<ProblemRecord> someProblems) {
    return new Manifest(
        format,
        version,
        seed,
        budget,
        precision,
        stopAtError,
        someAlgorithms,
        someProblems,
        parts,
        imports);
  }

  /** Whether any part asks for runs on a problem. */
  public boolean plans(ProblemRecord problem) {
    return parts.stream().anyMatch(part -> part.problems().contains(problem.tag()));
  }

  /** Whether any run on a problem was imported. */
  public boolean hasImports(ProblemRecord problem) {
    return imports.stream().anyMatch(pair -> pair.problem().equals(problem.tag()));
  }

  /** The instances listed for a problem, over all parts. */
  public List<Integer> listedInstances(String problemTag) {
    return parts.stream()
        .filter(part -> part.problems().contains(problemTag))
        .flatMap(part -> part.instances().stream())
        .distinct()
        .sorted()
        .toList();
  }
}
