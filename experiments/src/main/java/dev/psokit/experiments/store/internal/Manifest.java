package dev.psokit.experiments.store.internal;

import dev.psokit.experiments.Budget;
import java.util.List;
import java.util.OptionalDouble;

/** The content of {@code study.json}. */
public record Manifest(
    int format,
    String version,
    long seed,
    Budget budget,
    OptionalDouble precision,
    List<AlgorithmRecord> algorithms,
    List<ProblemRecord> problems,
    List<Part> parts) {

  /** The format of {@code study.json} and of the runs' files. */
  public static final int FORMAT = 1;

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
