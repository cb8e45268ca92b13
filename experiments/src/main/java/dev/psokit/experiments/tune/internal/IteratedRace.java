package dev.psokit.experiments.tune.internal;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.plugin.RandomStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Elitist iterated racing (López-Ibáñez, Dubois-Lacoste, Pérez Cáceres, Birattari and Stützle 2016,
 * Operations Research Perspectives 3, 43-58). The best of each race, its elites, are the parents of
 * the next one's candidates. Runs that are left at the end go to a race among the elites.
 */
public final class IteratedRace {
  private static final int PATIENCE = 2;
  private static final int FINAL_PATIENCE = 50;
  private static final int MOST_EXTRA_STEPS = 5;

  private final Sampler sampler;
  private final Scoreboard scores;
  private final RandomStream random;
  private final int trials;
  private final int mostElites;
  private final List<Race> races = new ArrayList<>();
  private List<Candidate> elites = List.of();
  private int known;

  /**
   * What the races found.
   *
   * @param survivors the last elites, the winner first
   */
  public record Outcome(List<Race> races, List<Candidate> survivors) {
    Candidate winner() {
      return survivors.get(0);
    }

    /** The number of steps that the winner ran on, which is all that there were. */
    int steps() {
      return races.get(races.size() - 1).steps();
    }

    int runs() {
      return races.stream().mapToInt(Race::runs).sum();
    }

    /** Every candidate, in the order of the races. */
    List<Candidate> tried() {
      return races.stream().flatMap(race -> race.ranking().stream()).distinct().toList();
    }
  }

  IteratedRace(
      ParameterSpace space,
      Predicate<Candidate> valid,
      Scoreboard scores,
      int trials,
      RandomStream random) {
    this.sampler = new Sampler(space, valid, random);
    this.scores = scores;
    this.random = random;
    this.trials = trials;
    // floor(2 + log2 n), which is the planned number of races too.
    this.mostElites = 1 + Integer.SIZE - Integer.numberOfLeadingZeros(space.axes().size());
  }

  Outcome run() {
    // With few trials, fewer races: each needs more candidates than it keeps.
    int planned = Math.max(1, Math.min(mostElites, trials / (length(1) * (mostElites + 1))));
    Set<Candidate> tried = new HashSet<>();
    List<Candidate> field = List.of();
    for (int number = 1; ; number++) {
      planned = Math.max(planned, number);
      int share = (trials - scores.used()) / (planned - number + 1);
      if (room(number, share) < 1) {
        share = trials - scores.used();
      }
      int room = room(number, share);
      if (room < 1) {
        field = elites;
        break;
      }
      field =
          number == 1
              ? sampler.first(room - 1)
              : sampler.next(elites, room, (number - 1.0) / planned);
      if (number == 1 && field.size() == 1) {
        throw new InvalidInputException(
            "the algorithm refused every setting that was drawn; narrow the parameters' ranges");
      }
      if (!tried.addAll(field)) {
        break;
      }
      Race race = race(field, new Race.End(mostElites, PATIENCE, scores.used() + share));
      elites = race.ranking().subList(0, Math.min(race.left(), mostElites));
    }
    if (field.size() > 1 && scores.used() + field.size() <= trials) {
      elites = race(field, new Race.End(1, FINAL_PATIENCE, trials)).ranking();
    }
    return new Outcome(List.copyOf(races), elites.stream().limit(mostElites).toList());
  }

  /** How many new candidates a race with this many runs has room for. */
  private int room(int number, int runs) {
    return (runs + elites.size() * known) / length(number) - elites.size();
  }

  /** The steps that each candidate of a race must be able to pay for. */
  private int length(int number) {
    return Math.max(Race.FIRST_TEST + Math.min(MOST_EXTRA_STEPS, number), known + 1);
  }

  private Race race(List<Candidate> field, Race.End end) {
    Race race = Race.run(field, elites, known, end, scores, random);
    races.add(race);
    known = race.steps();
    return race;
  }
}
