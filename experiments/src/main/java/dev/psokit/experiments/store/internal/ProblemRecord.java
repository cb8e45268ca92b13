package dev.psokit.experiments.store.internal;

import dev.psokit.core.problem.Goal;
import dev.psokit.experiments.store.StoredProblem;
import java.util.Map;
import java.util.Optional;

/**
 * A problem in {@code study.json}.
 *
 * @param source the name, class or path that finds it again; empty for a Java object
 * @param definition what its first instance is, by aspect, such as "variables"
 */
public record ProblemRecord(
    String name,
    int dimension,
    String tag,
    Optional<String> source,
    String summary,
    Optional<String> caveat,
    Goal goal,
    int constraints,
    Map<String, String> definition)
    implements StoredProblem {

  ProblemRecord tagged(String newTag) {
    return new ProblemRecord(
        name, dimension, newTag, source, summary, caveat, goal, constraints, definition);
  }
}
