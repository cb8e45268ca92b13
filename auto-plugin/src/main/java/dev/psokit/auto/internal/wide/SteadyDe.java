package dev.psokit.auto.internal.wide;

import dev.psokit.core.plugin.Box;
import dev.psokit.core.plugin.RandomStream;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/**
 * A differential evolution that never waits. Its members are evaluated first, and then get trials
 * in turn, even while their earlier trials are in flight.
 */
final class SteadyDe implements Proposer {
  /** So few that the members move on quickly, however many trials are in flight. */
  private static final int MEMBERS = 24;

  /** The first population is smaller still where it has few places, to gain early. Tuned. */
  private static final int FEWEST_MEMBERS = 12;

  private static final int PLACES_PER_FURTHER_MEMBER = 8;

  /** A mutant is drawn towards the best of so many members. */
  private static final int TOURNAMENT = 5;

  private static final double LEAST_SCALE = 0.4;

  /** The two crossover rates: one for variables that interact, and one for those that do not. */
  private static final double HIGH_RATE = 0.95;

  private static final double LOW_RATE = 0.1;

  /** It starts afresh when its values span less than this share of their best. */
  private static final double CONVERGED = 1e-9;

  /** It also does when they span less than this share of their gap to its best ever. */
  private static final double HOPELESS = 0.01;

  private final Box box;
  private final RandomStream random;
  private Population population;
  private double bestEver = Double.POSITIVE_INFINITY;

  /** A trial that arrives after a restart goes to the population that made it. */
  private static final class Population {
    final int size;
    final double[][] members;
    final double[] fitness;
    long proposed;

    Population(int size) {
      this.size = size;
      members = new double[size][];
      fitness = new double[size];
      Arrays.fill(fitness, Double.POSITIVE_INFINITY);
    }

    void offer(int member, double[] trial, double trialFitness) {
      if (trialFitness <= fitness[member]) {
        members[member] = trial;
        fitness[member] = trialFitness;
      }
    }
  }

  SteadyDe(Box box, int width, long seed) {
    population =
        new Population(Math.min(MEMBERS, FEWEST_MEMBERS + width / PLACES_PER_FURTHER_MEMBER));
    this.box = box;
    random = RandomStream.seeded(seed);
  }

  @Override
  public Proposal propose() {
    if (population.proposed % population.size == 0 && isSpent()) {
      population = new Population(MEMBERS);
    }
    Population own = population;
    int member = (int) (own.proposed % own.size);
    double[] point = new double[box.dimension()];
    if (own.proposed++ < own.size) {
      box.draw(point, random);
      own.members[member] = point;
    } else {
      makeTrial(member, point);
    }
    return new Proposal(point, response -> own.offer(member, point, response.fitness()));
  }

  /** False until every member has a value. */
  private boolean isSpent() {
    DoubleSummaryStatistics values = Arrays.stream(population.fitness).summaryStatistics();
    double best = values.getMin();
    bestEver = Math.min(bestEver, best);
    return Double.isFinite(values.getMax())
        && values.getMax() - best
            <= Math.max(CONVERGED * Math.abs(best), HOPELESS * (best - bestEver));
  }

  /** The mutant x + F (p - x + a - b), crossed with x. Beyond a bound, it goes halfway there. */
  private void makeTrial(int member, double[] trial) {
    double[] x = population.members[member];
    double[] p = population.members[tournament()];
    int first = random.nextInt(population.size);
    double[] a = population.members[first];
    double[] b = population.members[random.nextIntExcept(population.size, first)];
    double scale = random.nextDouble(LEAST_SCALE, 1);
    double rate = random.nextInt(2) == 0 ? HIGH_RATE : LOW_RATE;
    int certain = random.nextInt(trial.length);
    for (int j = 0; j < trial.length; j++) {
      boolean crossed = j == certain || random.nextDouble() < rate;
      trial[j] = crossed ? x[j] + scale * (p[j] - x[j] + a[j] - b[j]) : x[j];
      if (!box.contains(j, trial[j])) {
        trial[j] = x[j] / 2 + (trial[j] > x[j] ? box.upper(j) : box.lower(j)) / 2;
      }
    }
  }

  private int tournament() {
    int best = random.nextInt(population.size);
    for (int i = 1; i < TOURNAMENT; i++) {
      int other = random.nextInt(population.size);
      best = population.fitness[other] < population.fitness[best] ? other : best;
    }
    return best;
  }
}
