package dev.psokit.auto.internal.stages;

import dev.psokit.auto.internal.portfolio.Shares;
import dev.psokit.auto.internal.portfolio.Stage;
import dev.psokit.auto.internal.portfolio.TrackedSearch;
import dev.psokit.core.plugin.RandomStream;
import dev.psokit.numerics.internal.space.UnitCube;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Differential evolution that changes a short block of neighbouring variables at a time, for
 * problems in which a variable interacts only with its neighbours.
 */
final class BlockDe implements Stage {
  private static final int SIZE = 24;
  private static final int DONORS = 3;
  private static final double LONGER_BLOCK = 0.75;

  private final TrackedSearch search;
  private final UnitCube cube;
  private final RandomStream random;
  private final Finish finish;
  private final double[] fitness = new double[SIZE];
  private final double[] trialFitness = new double[SIZE];
  private final double[][] members = new double[SIZE][];
  private final double[][] trials = new double[SIZE][];
  private final int[] others = IntStream.range(0, SIZE - 1).toArray();
  private int best;
  private boolean converged = true;

  BlockDe(TrackedSearch search, UnitCube cube, Finish finish) {
    this.search = search;
    this.cube = cube;
    this.finish = finish;
    random = search.random();
  }

  @Override
  public void turn() {
    double toBeat = search.bestFitness();
    long end = search.asked() + Shares.TURN * cube.dimension();
    if (converged) {
      Arrays.setAll(members, i -> cube.draw());
      Arrays.setAll(trials, i -> new double[cube.dimension()]);
      search.nextIteration();
      cube.evaluate(members, fitness);
    }
    do {
      search.nextIteration();
      for (int i = 0; i < SIZE; i++) {
        buildTrial(i);
      }
      cube.evaluate(trials, trialFitness);
      select();
    } while (!converged && search.asked() < end);
    finish.from(members[best].clone(), toBeat);
  }

  private void buildTrial(int i) {
    random.sample(others, 0, others.length, DONORS);
    double[] base = members[(i + 1 + others[0]) % SIZE];
    double[] plus = members[(i + 1 + others[1]) % SIZE];
    double[] minus = members[(i + 1 + others[2]) % SIZE];
    double[] trial = trials[i];
    System.arraycopy(members[i], 0, trial, 0, trial.length);
    double scale = Math.min(1, 2 * random.nextDouble());
    int j = random.nextInt(trial.length);
    int length = 0;
    do {
      double mutant = base[j] + scale * (plus[j] - minus[j]);
      trial[j] = mutant < 0 || mutant > 1 ? (trial[j] + UnitCube.clip(mutant)) / 2 : mutant;
      j = j + 1 < trial.length ? j + 1 : 0;
    } while (++length < trial.length && random.nextDouble() < LONGER_BLOCK);
  }

  private void select() {
    double worst = Double.NEGATIVE_INFINITY;
    best = 0;
    for (int i = 0; i < SIZE; i++) {
      if (trialFitness[i] <= fitness[i]) {
        double[] replaced = members[i];
        members[i] = trials[i];
        trials[i] = replaced;
        fitness[i] = trialFitness[i];
      }
      best = fitness[i] < fitness[best] ? i : best;
      worst = Math.max(worst, fitness[i]);
    }
    converged = Rounding.hides(worst - fitness[best], fitness[best]);
  }
}
