package dev.psokit.numerics.internal.cmaes;

/** The smallest and largest fitness in successive blocks of 3 + 5 n / population generations. */
public final class RecentRange {
  private static final double RESOLUTION = 1e-12;

  private final int blockLength;
  private int generations;
  private double smallest;
  private double largest;

  public RecentRange(Launch launch) {
    blockLength = (int) Math.ceil(3 + 5.0 * launch.mean().length / launch.population());
  }

  /** Adds a generation, and returns whether it completes a block. */
  public boolean add(double[] fitness) {
    if (generations == 0) {
      smallest = Double.POSITIVE_INFINITY;
      largest = Double.NEGATIVE_INFINITY;
    }
    for (double one : fitness) {
      smallest = Math.min(smallest, one);
      largest = Math.max(largest, one);
    }
    generations = (generations + 1) % blockLength;
    return generations == 0;
  }

  /** Whether the block's values agree to twelve digits. */
  public boolean converged() {
    return largest - smallest <= RESOLUTION * Math.abs(smallest);
  }

  /** Whether the block lies more than three times its own range above a rival's fitness. */
  public boolean hopelessAgainst(double rival) {
    return smallest - rival > 3 * (largest - smallest);
  }
}
