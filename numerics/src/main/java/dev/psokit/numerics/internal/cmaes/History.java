package dev.psokit.numerics.internal.cmaes;

/**
 * What the fitnesses of recent generations say about a run. Their range is judged at the end of
 * each block of generations, and their medians at the end of each longer window.
 */
final class History {
  private static final double RESOLUTION = 1e-12;

  private final int blockLength;
  private final int windowLength;
  private int inBlock;
  private int inWindow;
  private double smallest;
  private double largest;
  private double medians;
  private double earlierMedians = Double.POSITIVE_INFINITY;
  private boolean blockEnded;
  private boolean stagnant;

  History(int dimension, int population) {
    blockLength = (int) Math.ceil(3 + 5.0 * dimension / population);
    windowLength = (int) (30 + 15.0 * dimension / Math.sqrt(population));
  }

  void add(double best, double median, double worst) {
    smallest = inBlock == 0 ? best : Math.min(smallest, best);
    largest = inBlock == 0 ? worst : Math.max(largest, worst);
    blockEnded = ++inBlock == blockLength;
    if (blockEnded) {
      inBlock = 0;
    }
    medians += median;
    if (++inWindow == windowLength) {
      stagnant = medians >= earlierMedians;
      earlierMedians = medians;
      medians = 0;
      inWindow = 0;
    }
  }

  boolean blockEnded() {
    return blockEnded;
  }

  boolean converged() {
    return blockEnded && largest - smallest <= RESOLUTION * Math.abs(smallest);
  }

  boolean hopelessAgainst(double toBeat) {
    return blockEnded && smallest - toBeat > 3 * (largest - smallest);
  }

  boolean stagnant() {
    return stagnant;
  }
}
