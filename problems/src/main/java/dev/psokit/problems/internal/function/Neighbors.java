package dev.psokit.problems.internal.function;

/** The wavy functions that add up a term for each pair of neighbouring coordinates. */
public final class Neighbors {
  private Neighbors() {}

  /** Griewank's function of Rosenbrock's, summed over each pair of neighbours in a ring. */
  public static double griewankRosenbrock(double[] x) {
    double sum = 0;
    double previous = x[x.length - 1];
    for (double current : x) {
      double valley = Polynomials.valley(previous, current);
      sum += valley * valley / 4000 - Turns.cos(valley * Turns.PER_RADIAN) + 1;
      previous = current;
    }
    return sum;
  }

  /** {@code 0.5 + (sin^2 r - 0.5) / (1 + 0.001 r^2)^2} of each pair of neighbours in a ring. */
  public static double schafferF6(double[] x) {
    double sum = 0;
    double previous = x[x.length - 1];
    for (double current : x) {
      double square = previous * previous + current * current;
      double sine = Turns.halfSine(Math.sqrt(square) * (1 / Math.PI));
      double damping = 1 + 0.001 * square;
      sum += 0.5 + (sine * sine - 0.5) / (damping * damping);
      previous = current;
    }
    return sum;
  }

  /** The squared mean of {@code sqrt(r) (1 + sin^2(50 r^0.2))} over the pairs of neighbours. */
  public static double schafferF7(double[] x) {
    double sum = 0;
    for (int i = 0; i < x.length - 1; i++) {
      double q = x[i] * x[i] + x[i + 1] * x[i + 1];
      double sine = Turns.halfSine(50 / Math.PI * Math.exp(0.1 * Math.log(q)));
      sum += Math.sqrt(Math.sqrt(q)) * (1 + sine * sine);
    }
    double mean = sum / (x.length - 1);
    return mean * mean;
  }
}
