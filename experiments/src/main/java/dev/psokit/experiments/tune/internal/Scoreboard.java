package dev.psokit.experiments.tune.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** The scores that the races have asked for so far. None is asked for twice. */
final class Scoreboard {
  private final Function<List<Trial>, List<Score>> source;
  private final Map<Trial, Score> scores = new HashMap<>();

  /**
   * One run of a race.
   *
   * @param step from 0; it stands for a problem, an instance and a seed
   */
  record Trial(Candidate candidate, int step) {}

  /** The source gives a score for each trial, in their order. */
  Scoreboard(Function<List<Trial>, List<Score>> source) {
    this.source = source;
  }

  /** The number of runs so far. */
  int used() {
    return scores.size();
  }

  /** Gets every candidate's score at every step, unless that would take the runs past the limit. */
  boolean complete(List<Candidate> candidates, List<Integer> steps, int limit) {
    List<Trial> missing =
        steps.stream()
            .flatMap(step -> candidates.stream().map(candidate -> new Trial(candidate, step)))
            .filter(trial -> !scores.containsKey(trial))
            .toList();
    if (used() + missing.size() > limit) {
      return false;
    }
    List<Score> found = missing.isEmpty() ? List.of() : source.apply(missing);
    for (int i = 0; i < missing.size(); i++) {
      scores.put(missing.get(i), found.get(i));
    }
    return true;
  }

  Standings standings(List<Candidate> candidates, List<Integer> steps) {
    Standings standings = new Standings(candidates.size());
    for (int step : steps) {
      standings.add(
          candidates.stream()
              .map(candidate -> Objects.requireNonNull(scores.get(new Trial(candidate, step))))
              .toList());
    }
    return standings;
  }
}
