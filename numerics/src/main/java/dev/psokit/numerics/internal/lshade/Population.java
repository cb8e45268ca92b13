package dev.psokit.numerics.internal.lshade;

import dev.psokit.core.plugin.Search;
import dev.psokit.core.swarm.Ranking;
import java.util.Arrays;
import java.util.List;

/** Evaluated points in numbered places, which are reordered and dropped without allocating. */
final class Population {
  /** The size at the end of a run. */
  static final int FINAL_SIZE = 4;

  private final Ranking ranking;
  private final double[][] points;
  private final double[] fitness;
  private final double[][] oldPoints;
  private final double[] oldFitness;
  private int size;

  /** An empty population. */
  Population(int capacity, int dimension) {
    ranking = new Ranking(capacity);
    points = new double[capacity][dimension];
    fitness = new double[capacity];
    oldPoints = new double[capacity][];
    oldFitness = new double[capacity];
  }

  /** Draws and evaluates uniform points. */
  static Population uniform(Search search, int size) {
    Population population = new Population(size, search.box().dimension());
    for (double[] point : population.points) {
      search.box().draw(point, search.random());
    }
    search.evaluateAll(population.points, size, population.fitness);
    population.size = size;
    return population;
  }

  /** The size, before rounding, on the line from the first size to the final one. */
  static double plannedSize(int initialSize, double progress) {
    return initialSize + (FINAL_SIZE - initialSize) * Math.min(1, progress);
  }

  int size() {
    return size;
  }

  double[] point(int place) {
    return points[place];
  }

  double fitness(int place) {
    return fitness[place];
  }

  /** The points. They are not copies. */
  List<double[]> points() {
    return Arrays.asList(points).subList(0, size);
  }

  /** Puts the array itself in a place, and returns the one that was there. */
  double[] swap(int place, double[] point, double pointFitness) {
    double[] replaced = points[place];
    points[place] = point;
    fitness[place] = pointFitness;
    return replaced;
  }

  /** Appends a copy. */
  void add(double[] point, double pointFitness) {
    System.arraycopy(point, 0, points[size], 0, point.length);
    fitness[size++] = pointFitness;
  }

  /** The places, best first, in an array that holds until the population is next reordered. */
  int[] rank() {
    return ranking.sort(fitness, size);
  }

  /** Keeps this many of the best, best first. */
  void sortAndKeep(int count) {
    reorder(rank(), count);
  }

  /** Keeps this many of the best, in their present order. */
  void keepInOrder(int count) {
    if (count < size) {
      int[] order = rank();
      Arrays.sort(order, 0, count);
      reorder(order, count);
    }
  }

  private void reorder(int[] order, int count) {
    System.arraycopy(points, 0, oldPoints, 0, size);
    System.arraycopy(fitness, 0, oldFitness, 0, size);
    for (int i = 0; i < size; i++) {
      points[i] = oldPoints[order[i]];
      fitness[i] = oldFitness[order[i]];
    }
    size = Math.min(size, count);
  }
}
