package dev.psokit.numerics.internal.lshade;

import dev.psokit.core.plugin.Box;
import dev.psokit.core.plugin.RandomStream;
import dev.psokit.core.plugin.Search;

/** A generation of trials, one for each member, as L-SHADE and jSO build and judge them. */
final class TrialVectors {
  private final Search search;
  private final Box box;
  private final RandomStream random;
  private final Population members;
  private final Archive archive;
  private final Crossover crossover;
  private final double[][] trials;
  private final double[] fitness;
  private final double[] scales;
  private final double[] rates;

  TrialVectors(Search search, Population members, Archive archive) {
    this.search = search;
    this.members = members;
    this.archive = archive;
    box = search.box();
    random = search.random();
    crossover = new Crossover(random, box.dimension());
    trials = new double[members.size()][box.dimension()];
    fitness = new double[members.size()];
    scales = new double[members.size()];
    rates = new double[members.size()];
  }

  /**
   * Crosses member i with the mutant {@code x_i + pull (x_e - x_i) + F (x_a - x_b)}, where b may be
   * in the archive.
   */
  void build(int i, int elite, double pull, double scale, double rate) {
    int size = members.size();
    int first = random.nextIntExcept(size, i);
    int second;
    do {
      second = random.nextInt(size + archive.size());
    } while (second == i || second == first);
    double[] parent = members.point(i);
    double[] guide = members.point(elite);
    double[] plus = members.point(first);
    double[] minus = second < size ? members.point(second) : archive.get(second - size);
    double[] trial = trials[i];
    System.arraycopy(parent, 0, trial, 0, trial.length);
    int count = crossover.choose(rate);
    for (int k = 0; k < count; k++) {
      int j = crossover.coordinate(k);
      double mutant = parent[j] + pull * (guide[j] - parent[j]) + scale * (plus[j] - minus[j]);
      trial[j] = box.contains(j, mutant) ? mutant : halfwayToBound(j, parent[j], mutant);
    }
    scales[i] = scale;
    rates[i] = rate;
  }

  private double halfwayToBound(int coordinate, double parent, double mutant) {
    return parent / 2 + (mutant < parent ? box.lower(coordinate) : box.upper(coordinate)) / 2;
  }

  /** Evaluates the trials together, lets each compete with its parent, and notes the successes. */
  void compete(SuccessHistory history) {
    search.evaluateAll(trials, members.size(), fitness);
    for (int i = 0; i < members.size(); i++) {
      double gain = members.fitness(i) - fitness[i];
      if (gain > 0) {
        archive.add(members.point(i));
        history.record(scales[i], rates[i], gain);
      }
      if (gain >= 0) {
        trials[i] = members.swap(i, trials[i], fitness[i]);
      }
    }
    history.endGeneration();
  }
}
