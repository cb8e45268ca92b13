package dev.psokit.core.internal.observe;

import dev.psokit.core.internal.PointKey;
import dev.psokit.core.internal.evaluation.Evaluation;
import dev.psokit.core.internal.jmetal.Results;
import dev.psokit.core.internal.ranking.Incumbent;
import dev.psokit.core.internal.space.SearchSpace;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.solution.Solution;

/** Makes the status map that jMetal's observers and terminations read. */
final class Status {
  /** The most evaluations of one iteration that are kept to be shown. */
  private static final int MOST_RECENT = 100_000;

  private final SearchSpace space;
  private final Incumbent best;
  private final Map<PointKey, Evaluation> recent = new LinkedHashMap<>();

  private Map<PointKey, Evaluation> members = Map.of();
  private List<Solution<?>> population = List.of();
  private @Nullable Evaluation shown;
  private @Nullable Solution<?> bestSolution;

  Status(SearchSpace space, Incumbent best) {
    this.space = space;
    this.best = best;
  }

  void saw(Evaluation evaluation) {
    if (recent.size() < MOST_RECENT) {
      recent.put(new PointKey(evaluation.point()), evaluation);
    }
  }

  /**
   * Renews the population: those of the algorithm's positions that have been evaluated, or else the
   * points evaluated since the last time.
   */
  void gather(List<double[]> positions) {
    Map<PointKey, Evaluation> found = new HashMap<>();
    List<Evaluation> evaluations = new ArrayList<>();
    for (double[] position : positions) {
      PointKey key = new PointKey(space.toProblem(position.clone(), new double[position.length]));
      Evaluation evaluation = recent.getOrDefault(key, members.get(key));
      if (evaluation != null) {
        found.put(key, evaluation);
        evaluations.add(evaluation);
      }
    }
    members = found;
    population = new ArrayList<>();
    for (Evaluation evaluation : evaluations.isEmpty() ? recent.values() : evaluations) {
      population.add(Results.solution(space.problem(), evaluation));
    }
    recent.clear();
  }

  @SuppressWarnings("ReferenceEquality") // The incumbent gives one object until it changes.
  Map<String, Object> map(long evaluations, long iteration, boolean ended, Duration elapsed) {
    if (bestSolution == null || best.evaluation() != shown) {
      shown = best.evaluation();
      bestSolution = Results.solution(space.problem(), shown);
    }
    Map<String, Object> status = new HashMap<>();
    status.put("EVALUATIONS", (int) Math.min(Integer.MAX_VALUE, evaluations));
    status.put("ITERATION", (int) Math.min(Integer.MAX_VALUE, iteration));
    status.put("ITERATION_ENDED", ended);
    status.put("BEST_SOLUTION", bestSolution);
    status.put("POPULATION", population.isEmpty() ? List.of(bestSolution) : population);
    status.put("COMPUTING_TIME", elapsed.toMillis());
    return status;
  }
}
