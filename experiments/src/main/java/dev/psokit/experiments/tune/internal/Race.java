package dev.psokit.experiments.tune.internal;

import dev.psokit.core.plugin.RandomStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A finished race. Its candidates ran on one step after another, and dropped out once they were
 * significantly behind.
 *
 * @param ranking all its candidates: those left by their rank, then the last to drop out first
 * @param left how many did not drop out
 * @param steps those left have run on all steps below this
 * @param runs how many it took
 */
public record Race(List<Candidate> ranking, int left, int steps, int runs) {
  /** The steps before the first test. */
  static final int FIRST_TEST = 5;

  /**
   * When a race ends: with the first of these that holds.
   *
   * @param fewest no more than this many candidates are left
   * @param patience this many tests in a row have dropped none
   * @param runs another step would take the runs of all races past this
   */
  record End(int fewest, int patience, int runs) {}

  /**
   * Runs an elitist race: on one new step, then the elites' steps in a random order, then further
   * new ones. It neither ends nor drops an elite before it has passed all of the elites' steps, so
   * a candidate that was lucky on a few cannot replace one that did well on many.
   *
   * @param known the elites have run on all steps below this
   */
  static Race run(
      List<Candidate> field,
      List<Candidate> elites,
      int known,
      End end,
      Scoreboard scores,
      RandomStream random) {
    int before = scores.used();
    int[] opening = IntStream.rangeClosed(0, known).map(i -> known - i).toArray();
    random.sample(opening, 1, opening.length, known);
    List<Integer> steps = new ArrayList<>();
    List<Candidate> left = field;
    List<Candidate> ranking = new ArrayList<>();
    int vain = 0;
    while (steps.size() <= known || (left.size() > end.fewest() && vain < end.patience())) {
      List<Integer> next =
          IntStream.range(steps.size(), Math.max(FIRST_TEST, steps.size() + 1))
              .mapToObj(i -> i <= known ? opening[i] : i)
              .toList();
      if (!scores.complete(left, next, end.runs())) {
        break;
      }
      steps.addAll(next);
      Standings standings = scores.standings(left, steps);
      List<Candidate> order = standings.order().stream().map(left::get).toList();
      List<Candidate> dropped = new ArrayList<>(order.subList(standings.contenders(), left.size()));
      if (steps.size() <= known) {
        dropped.removeAll(elites);
      }
      vain = dropped.isEmpty() && steps.size() > known ? vain + 1 : 0;
      ranking.addAll(0, dropped);
      left = new ArrayList<>(order);
      left.removeAll(new HashSet<>(dropped));
    }
    ranking.addAll(0, left);
    return new Race(List.copyOf(ranking), left.size(), steps.size(), scores.used() - before);
  }
}
