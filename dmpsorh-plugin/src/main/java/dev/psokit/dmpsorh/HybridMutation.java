package dev.psokit.dmpsorh;

import dev.psokit.core.plugin.RandomStream;
import dev.psokit.core.plugin.Search;
import dev.psokit.core.plugin.Settings;
import dev.psokit.core.swarm.Swarm;
import java.util.OptionalLong;
import java.util.stream.IntStream;

/**
 * Tries the leader with one coordinate changed at a time, by opposition or by a Gaussian step, in
 * fewer coordinates as the run goes on (eqs. 11-18). A better trial becomes the leader at once.
 */
final class HybridMutation {
  private final Search search;
  private final RandomStream random;
  private final Dmpsorh.Variant variant;
  private final double oppositionRate;
  private final double z1;
  private final double z2;
  private final OptionalLong maxIterations;
  private final boolean limitsEvaluations;
  private final CoordinateOpposite opposite;
  private final int[] coordinates;
  private final double[] trial;

  HybridMutation(Search search, Settings settings) {
    this.search = search;
    random = search.random();
    variant = settings.get(Dmpsorh.VARIANT);
    oppositionRate = settings.get(Dmpsorh.OPPOSITION_RATE);
    z1 = settings.get(Dmpsorh.Z1);
    z2 = settings.get(Dmpsorh.Z2);
    maxIterations = search.maxIterations();
    limitsEvaluations = search.maxEvaluations().isPresent();
    opposite = new CoordinateOpposite(search.box());
    coordinates = IntStream.range(0, search.box().dimension()).toArray();
    trial = new double[coordinates.length];
  }

  /** Spends m evaluations, or none when the null variant does not oppose. */
  void apply(Swarm swarm) {
    boolean opposes = random.nextDouble() < oppositionRate;
    double k = random.nextDouble();
    if (!opposes && variant == Dmpsorh.Variant.NULL) {
      return;
    }
    int count = mutatedCoordinates();
    double delta = Math.pow(10, z1 - (z1 - z2) * search.progress()); // eq. 16
    random.sample(coordinates, 0, coordinates.length, count);
    double[] g = swarm.leader();
    boolean leaderChanged = true;
    for (int i = 0; i < count; i++) {
      int d = coordinates[i];
      if (opposes && leaderChanged) {
        opposite.measure(g);
      }
      System.arraycopy(g, 0, trial, 0, trial.length);
      trial[d] = opposes ? opposite.of(d, g[d], k) : g[d] + step(d, g[d], delta);
      leaderChanged = swarm.challengeLeader(trial); // eq. 18
    }
  }

  /** The number m (eq. 17), by whichever budget is further spent. */
  private int mutatedCoordinates() {
    long dimension = coordinates.length;
    long count = dimension;
    if (maxIterations.isPresent()) {
      long last = maxIterations.getAsLong();
      count = ((last - search.iteration() + 1) * dimension + last - 1) / last;
    }
    if (limitsEvaluations) {
      count = Math.min(count, (long) Math.ceil((1 - search.completedProgress()) * dimension));
    }
    return (int) Math.max(1, count);
  }

  private double step(int d, double value, double delta) {
    double deviation =
        variant == Dmpsorh.Variant.GM
            ? random.nextDouble() * search.box().width(d) * Math.sqrt(Math.abs(value)) // eq. 14
            : delta; // eq. 15
    return deviation * random.nextGaussian();
  }
}
