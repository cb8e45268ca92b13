package dev.psokit.core.plugin;

/**
 * All that one evaluation gave, for methods that need more than its fitness. {@link
 * Structure#newResponse()} makes one, and each {@link Search#evaluateAll(double[][], int,
 * Response[]) evaluation} overwrites it. Its arrays are its own, not copies.
 */
public final class Response {
  private final double[] constraints;
  private final double[] residuals;
  private double fitness = Double.NaN;
  private double objective = Double.NaN;

  Response(int constraintCount, int residualCount) {
    constraints = new double[constraintCount];
    residuals = new double[residualCount];
  }

  /** The fitness that {@link Search#evaluate} would return. */
  public double fitness() {
    return fitness;
  }

  /** The minimised value, feasible or not. NaN if the point failed or broke a requirement. */
  public double objective() {
    return objective;
  }

  /**
   * A value for each constraint: at most 0 for a satisfied inequality, and the signed h of an
   * equality. NaN where it is not known.
   */
  public double[] constraints() {
    return constraints;
  }

  /** The residuals whose squares sum to the objective. Empty unless the problem is a fit. */
  public double[] residuals() {
    return residuals;
  }

  /**
   * Sets the two numbers.
   *
   * @deprecated The run fills a response, and an algorithm only reads it.
   */
  @Deprecated(since = "0.3.0")
  public void set(double newFitness, double newObjective) {
    fitness = newFitness;
    objective = newObjective;
  }
}
