package dev.psokit.auto.internal.model;

import dev.psokit.core.plugin.Noise;
import dev.psokit.core.plugin.Response;
import dev.psokit.core.plugin.Search;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** Looks for noise that nobody declared, by evaluating the best point so far once more. */
final class Repeats {
  /**
   * The evaluations after which a point is repeated. The first is early enough for a budget of ten
   * to notice, and the second is for noise that hides at one point.
   */
  private static final List<Integer> TIMES = List.of(5, 64);

  /** A smaller difference, relative to the largest size seen, is put down to the order of sums. */
  private static final double ROUNDING = 1e-12;

  private final Search search;
  private final Queue<Integer> times = new ArrayDeque<>(TIMES);
  private final double[] sizes;
  private double @Nullable [] best;
  private double[] outputs = {};
  private double fitness = Double.POSITIVE_INFINITY;
  private boolean tested;

  Repeats(Search search) {
    this.search = search;
    sizes = new double[1 + search.structure().constraints()];
  }

  /** Notes a result that this run has paid for. One that was known would be answered alike. */
  void offer(double[] position, Response response) {
    if (response.fitness() < fitness && Double.isFinite(response.objective())) {
      best = position.clone();
      fitness = response.fitness();
      outputs = outputsOf(response);
    }
  }

  /** Whether a point has been repeated. */
  boolean hasTested() {
    return tested;
  }

  /** The repeat that is due after so many evaluations, if any. */
  Optional<Trial> due(long evaluations) {
    if (best == null
        || search.noise() != Noise.UNKNOWN
        || times.isEmpty()
        || evaluations < times.element()) {
      return Optional.empty();
    }
    times.remove();
    double[] earlier = outputs;
    return Optional.of(new Trial(best.clone(), again -> compare(earlier, outputsOf(again))));
  }

  private void compare(double[] earlier, double[] later) {
    for (int i = 0; i < sizes.length; i++) {
      double difference = Math.abs(later[i] - earlier[i]);
      if (Double.isFinite(difference)) {
        tested = true;
        sizes[i] = Math.max(sizes[i], Math.abs(earlier[i]));
        if (difference > ROUNDING * sizes[i]) {
          search.noiseFound();
        }
      }
    }
  }

  private double[] outputsOf(Response response) {
    double[] all = new double[sizes.length];
    all[0] = response.objective();
    System.arraycopy(response.constraints(), 0, all, 1, all.length - 1);
    return all;
  }
}
