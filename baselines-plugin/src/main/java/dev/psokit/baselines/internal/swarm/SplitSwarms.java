package dev.psokit.baselines.internal.swarm;

import dev.psokit.core.plugin.Search;
import dev.psokit.core.swarm.Particle;
import java.util.Arrays;
import java.util.function.BiConsumer;

/**
 * CPSO-H's one-dimensional swarms, and the context b in which their particles are evaluated.
 * Coordinate d of {@code particles[k]} is particle k of swarm d.
 */
final class SplitSwarms {
  private final Search search;
  private final Particle[] particles;
  private final double[][] bestFitness;
  private final double[] context;
  private final int[] owner;
  private final double[][] trials;
  private final double[] trialFitness;

  /** For each particle, the context as it stood after that particle's evaluation in each swarm. */
  private final double[][] leaders;

  private double contextFitness = Double.POSITIVE_INFINITY;

  /** Draws and evaluates {@code size} points, of which the best becomes the context. */
  SplitSwarms(Search search, int size) {
    int dimension = search.box().dimension();
    this.search = search;
    this.particles = new Particle[size];
    this.bestFitness = new double[size][dimension];
    this.context = new double[dimension];
    this.owner = new int[dimension];
    this.trials = new double[size][dimension];
    this.trialFitness = new double[size];
    this.leaders = new double[size][dimension];
    for (double[] trial : trials) {
      search.box().draw(trial, search.random());
    }
    search.evaluateAll(trials, size, trialFitness);
    for (int k = 0; k < size; k++) {
      particles[k] = new Particle(dimension);
      System.arraycopy(trials[k], 0, particles[k].position(), 0, dimension);
      particles[k].restart(trialFitness[k]);
      Arrays.fill(bestFitness[k], trialFitness[k]);
      if (trialFitness[k] < contextFitness) {
        System.arraycopy(trials[k], 0, context, 0, dimension);
        contextFitness = trialFitness[k];
        Arrays.fill(owner, k);
      }
    }
  }

  /** Evaluates each swarm in turn, then has every particle fly, given the leader that it saw. */
  void cycle(BiConsumer<Particle, double[]> fly) {
    for (double[] trial : trials) {
      copyContextTo(trial);
    }
    for (int d = 0; d < context.length; d++) {
      evaluateSwarm(d);
    }
    for (int k = 0; k < particles.length; k++) {
      fly.accept(particles[k], leaders[k]);
    }
  }

  /** Stored best values are not recomputed when the context changes. */
  private void evaluateSwarm(int d) {
    for (int k = 0; k < particles.length; k++) {
      trials[k][d] = particles[k].position()[d];
    }
    search.evaluateAll(trials, trials.length, trialFitness);
    for (int k = 0; k < particles.length; k++) {
      double[] best = particles[k].personalBest();
      if (trialFitness[k] <= bestFitness[k][d]) {
        bestFitness[k][d] = trialFitness[k];
        best[d] = trials[k][d];
      }
      if (bestFitness[k][d] < contextFitness) {
        contextFitness = bestFitness[k][d];
        context[d] = best[d];
        owner[d] = k;
      }
      leaders[k][d] = context[d];
    }
    for (double[] trial : trials) {
      trial[d] = context[d];
    }
  }

  void copyContextTo(double[] point) {
    System.arraycopy(context, 0, point, 0, context.length);
  }

  /** Puts each coordinate of a point on a random particle of its swarm, other than the owner. */
  void receive(double[] point) {
    for (int d = 0; d < point.length; d++) {
      particles[search.random().nextIntExcept(particles.length, owner[d])].position()[d] = point[d];
    }
  }
}
