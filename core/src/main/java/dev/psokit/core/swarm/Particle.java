package dev.psokit.core.swarm;

/** A position, a velocity and a personal best. The arrays are live: write to them to move it. */
public final class Particle {
  private final double[] position;
  private final double[] velocity;
  private final double[] personalBest;
  private double fitness = Double.POSITIVE_INFINITY;
  private double personalBestFitness = Double.POSITIVE_INFINITY;

  /** A particle at rest at the origin, not yet evaluated. */
  public Particle(int dimension) {
    position = new double[dimension];
    velocity = new double[dimension];
    personalBest = new double[dimension];
  }

  /** The position x. */
  public double[] position() {
    return position;
  }

  /** The velocity v. */
  public double[] velocity() {
    return velocity;
  }

  /** The personal best p. Change it by {@link #remember}, so that its fitness follows. */
  public double[] personalBest() {
    return personalBest;
  }

  /** The fitness of the position when it was last evaluated. */
  public double fitness() {
    return fitness;
  }

  /** The fitness of the personal best. */
  public double personalBestFitness() {
    return personalBestFitness;
  }

  /** Takes the position's fitness, and returns whether the position became the personal best. */
  public boolean arrive(double positionFitness) {
    fitness = positionFitness;
    boolean improved = positionFitness < personalBestFitness;
    if (improved) {
      remember(position, positionFitness);
    }
    return improved;
  }

  /** Takes the fitness of a position that it may have left since. A tie replaces the best. */
  void arriveLate(double[] earlierPosition, double earlierFitness) {
    fitness = earlierFitness;
    if (earlierFitness <= personalBestFitness) {
      remember(earlierPosition, earlierFitness);
    }
  }

  /** Forgets the past: the position, of this fitness, becomes the personal best. */
  public void restart(double positionFitness) {
    fitness = positionFitness;
    remember(position, positionFitness);
  }

  /** Makes a copy of a point the personal best, whether it is better or not. */
  public void remember(double[] point, double pointFitness) {
    System.arraycopy(point, 0, personalBest, 0, personalBest.length);
    personalBestFitness = pointFitness;
  }
}
