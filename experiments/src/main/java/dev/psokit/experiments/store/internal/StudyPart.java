package dev.psokit.experiments.store.internal;

import java.util.ArrayList;
import java.util.List;

/**
 * The runs of some algorithms on some problems, both by tag. Each extension of a study adds a part.
 *
 * @param instances empty if run r uses instance r
 */
public record StudyPart(
    List<String> algorithms, List<String> problems, List<Integer> instances, int runs) {

  /** One repetition of an algorithm on a problem. */
  public record Trial(int instance, int run) {}

  /** The repetitions of each pair, in an order to which more runs only append. */
  public List<Trial> trials() {
    List<Trial> trials = new ArrayList<>();
    for (int run = 1; run <= runs; run++) {
      for (int instance : instances.isEmpty() ? List.of(run) : instances) {
        trials.add(new Trial(instance, run));
      }
    }
    return trials;
  }

  /** The number of runs in all. */
  public long size() {
    return (long) algorithms.size() * problems.size() * Math.max(1, instances.size()) * runs;
  }

  boolean covers(StudyPart other) {
    return algorithms.containsAll(other.algorithms)
        && problems.containsAll(other.problems)
        && instances.isEmpty() == other.instances.isEmpty()
        && instances.containsAll(other.instances)
        && runs >= other.runs;
  }
}
