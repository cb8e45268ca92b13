package dev.psokit.numerics.internal.lshade;

import dev.psokit.core.plugin.Box;
import dev.psokit.core.plugin.RandomStream;
import dev.psokit.core.plugin.Search;
import dev.psokit.core.swarm.Ranking;
import java.util.Arrays;
import java.util.List;

/** One run of L-SHADE (Tanabe and Fukunaga 2014), advanced a generation at a time. */
public final class LShade {
  /** The population at the end of a run. */
  public static final int FINAL_SIZE = 4;

  /** What a success counts for in the memories. */
  public enum Credit {
    /** Its gain in fitness, as published. */
    GAIN,
    /** The same for all, so that only comparisons of fitness matter. */
    EQUAL
  }

  /** The constants of a run. */
  public record Tuning(int memorySize, double eliteShare, double archiveRate, Credit credit) {
    /** The published constants. */
    public static Tuning published(Credit credit) {
      return new Tuning(6, 0.11, 2.6, credit);
    }
  }

  private final Search search;
  private final Box box;
  private final RandomStream random;
  private final Tuning tuning;
  private final SuccessHistory history;
  private final Archive archive;
  private final Ranking ranking;
  private final double[][] members;
  private final double[][] trials;
  private final double[] fitness;
  private final double[] trialFitness;
  private final double[] scales;
  private final double[] rates;
  private int size;

  /** Draws and evaluates a population of at least {@link #FINAL_SIZE} uniform points. */
  public LShade(Search search, int initialSize, Tuning tuning) {
    this.search = search;
    this.tuning = tuning;
    box = search.box();
    random = search.random();
    history = new SuccessHistory(tuning.memorySize());
    archive = new Archive(random);
    ranking = new Ranking(initialSize);
    members = new double[initialSize][box.dimension()];
    trials = new double[initialSize][box.dimension()];
    fitness = new double[initialSize];
    trialFitness = new double[initialSize];
    scales = new double[initialSize];
    rates = new double[initialSize];
    size = initialSize;
    for (double[] member : members) {
      box.draw(member, random);
    }
    search.evaluateAll(members, size, fitness);
    shrink(0);
  }

  /** Builds all trials, evaluates them together, and lets each compete with its parent. */
  public void generation() {
    int elite = (int) Math.max(2, Math.round(tuning.eliteShare() * size));
    for (int i = 0; i < size; i++) {
      int slot = history.drawSlot(random);
      rates[i] = history.drawRate(slot, random);
      scales[i] = history.drawScale(slot, random);
      buildTrial(i, members[random.nextInt(elite)]);
    }
    search.evaluateAll(trials, size, trialFitness);
    for (int i = 0; i < size; i++) {
      select(i);
    }
    history.endGeneration();
  }

  /** Current-to-pbest/1 mutation and binomial crossover. */
  private void buildTrial(int i, double[] leader) {
    int first = random.nextIntExcept(size, i);
    int second;
    do {
      second = random.nextInt(size + archive.size());
    } while (second == i || second == first);
    double[] parent = members[i];
    double[] plus = members[first];
    double[] minus = second < size ? members[second] : archive.get(second - size);
    double[] trial = trials[i];
    int forced = random.nextInt(trial.length);
    for (int j = 0; j < trial.length; j++) {
      if (random.nextDouble() < rates[i] || j == forced) {
        double mutant =
            parent[j] + scales[i] * (leader[j] - parent[j]) + scales[i] * (plus[j] - minus[j]);
        trial[j] = box.contains(j, mutant) ? mutant : halfwayToBound(j, parent[j], mutant);
      } else {
        trial[j] = parent[j];
      }
    }
  }

  private double halfwayToBound(int coordinate, double parent, double mutant) {
    return parent / 2 + (mutant < parent ? box.lower(coordinate) : box.upper(coordinate)) / 2;
  }

  private void select(int i) {
    double gain = fitness[i] - trialFitness[i];
    if (gain > 0) {
      archive.add(members[i]);
      history.record(scales[i], rates[i], tuning.credit() == Credit.GAIN ? gain : 1);
    }
    if (gain >= 0) {
      double[] replaced = members[i];
      members[i] = trials[i];
      trials[i] = replaced;
      fitness[i] = trialFitness[i];
    }
  }

  /** Sorts the members, best first, and keeps as many as this share of the run allows. */
  public void shrink(double progress) {
    int[] order = ranking.sort(fitness, size);
    for (int i = 0; i < size; i++) {
      double[] spare = trials[i];
      trials[i] = members[order[i]];
      members[order[i]] = spare;
      trialFitness[i] = fitness[order[i]];
    }
    for (int i = 0; i < size; i++) {
      double[] spare = members[i];
      members[i] = trials[i];
      trials[i] = spare;
      fitness[i] = trialFitness[i];
    }
    size = (int) Math.round(members.length + (FINAL_SIZE - members.length) * Math.min(1, progress));
    archive.limit(Math.round(tuning.archiveRate() * size));
  }

  /** The members, best first after {@link #shrink}. They are not copies. */
  public List<double[]> members() {
    return Arrays.asList(members).subList(0, size);
  }

  /** The fitness of the member at this place in {@link #members()}. */
  public double fitness(int place) {
    return fitness[place];
  }
}
