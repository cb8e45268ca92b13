package dev.psokit.experiments.tune.internal;

import dev.psokit.experiments.report.internal.analysis.Words;
import dev.psokit.experiments.store.StoredAlgorithm;
import dev.psokit.experiments.store.StoredProblem;
import dev.psokit.experiments.store.StudyFolder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The final test on one problem.
 *
 * @param defaults the result of its median run, for people
 * @param tuned likewise
 */
public record TestedProblem(String problem, Pairs pairs, String defaults, String tuned) {
  /** One for each problem of the finished test, whose first algorithm is the defaults. */
  static List<TestedProblem> read(StudyFolder folder) {
    List<TestedProblem> comparisons = new ArrayList<>();
    for (StoredProblem problem : folder.problems()) {
      Side defaults = new Side(folder, folder.algorithms().get(0), problem);
      Side tuned = new Side(folder, folder.algorithms().get(1), problem);
      Pairs pairs =
          defaults.bySeed.entrySet().stream()
              .map(
                  run ->
                      Pairs.of(
                          tuned.bySeed.getOrDefault(run.getKey(), Score.FAILED), run.getValue()))
              .reduce(Pairs.NONE, Pairs::plus);
      String title = Plan.title(problem.name(), problem.dimension());
      comparisons.add(new TestedProblem(title, pairs, defaults.median(), tuned.median()));
    }
    return comparisons;
  }

  private static final class Side {
    private final Map<Long, Score> bySeed = new HashMap<>();
    private final StoredProblem problem;
    private boolean hasErrors;

    Side(StudyFolder folder, StoredAlgorithm algorithm, StoredProblem problem) {
      this.problem = problem;
      folder.failures(algorithm, problem).forEach(run -> bySeed.put(run.seed(), Score.FAILED));
      folder.forEachRun(
          algorithm,
          problem,
          run -> {
            bySeed.put(run.seed(), Score.of(run));
            hasErrors = run.optimum().isPresent();
          });
    }

    /** Of two middle runs, the worse. */
    String median() {
      Score middle =
          bySeed.values().stream()
              .sorted(Score.BY_RESULT_AND_SPEED)
              .toList()
              .get(bySeed.size() / 2);
      if (middle.violation() > 0) {
        return middle.equals(Score.FAILED) ? "failed" : "infeasible";
      }
      if (!hasErrors) {
        return "value " + Words.value(problem.goal().signed(middle.cost()));
      }
      return middle.cost() == 0
          ? "0 after " + Words.count(middle.evaluations(), "evaluation")
          : Words.scientific(middle.cost(), 3);
    }
  }
}
