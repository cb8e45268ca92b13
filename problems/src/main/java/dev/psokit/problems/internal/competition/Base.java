package dev.psokit.problems.internal.competition;

import static dev.psokit.core.internal.Vectors.dot;

import dev.psokit.problems.internal.function.DoubleArrays;
import dev.psokit.problems.internal.function.Katsuura;
import dev.psokit.problems.internal.function.Landscape;
import dev.psokit.problems.internal.function.Neighbors;
import dev.psokit.problems.internal.function.Polynomials;
import dev.psokit.problems.internal.function.Schwefel;
import dev.psokit.problems.internal.function.Turns;
import dev.psokit.problems.internal.function.Waves;
import dev.psokit.problems.internal.function.Weierstrass;

/** The basic functions, each with the minimum 0. Their argument is {@code scale z + offset}. */
enum Base {
  CIGAR("bent cigar", 1, 0),
  DISCUS("discus", 1, 0),
  ELLIPTIC("elliptic", 1, 0),
  ZAKHAROV("Zakharov", 1, 0),
  ROSENBROCK("Rosenbrock", 0.02048, 1),
  RASTRIGIN("Rastrigin", 0.0512, 0),
  ACKLEY("Ackley", 1, 0),
  GRIEWANK("Griewank", 6, 0),
  WEIERSTRASS("Weierstrass", 0.005, 0),
  SCHWEFEL("Schwefel", 10, Schwefel.OPTIMUM),
  KATSUURA("Katsuura", 0.05, 0),
  HAPPY_CAT("HappyCat", 0.05, -1),
  HGBAT("HGBat", 0.05, -1),
  GRIEWANK_ROSENBROCK("Griewank-Rosenbrock", 0.05, 1),
  SCHAFFER_F6("Schaffer F6", 1, 0),
  SCHAFFER_F7("Schaffer F7", 1, 0),
  /** As in 2017, with its minimum at z = 1. */
  OFFSET_LEVY("Levy", 0.25, 0.75),
  LEVY("Levy", 0.25, 1),
  /** Its argument is also mirrored where the shift is negative. */
  LUNACEK("Lunacek", 0.2, 0);

  final String title;
  final double scale;
  final double offset;

  Base(String title, double scale, double offset) {
    this.title = title;
    this.scale = scale;
    this.offset = offset;
  }

  Landscape landscape(int n) {
    return switch (this) {
      case CIGAR -> Polynomials.ellipsoid(DoubleArrays.of(n, i -> i == 0 ? 1 : 1e6));
      case DISCUS -> Polynomials.ellipsoid(DoubleArrays.of(n, i -> i == 0 ? 1e6 : 1));
      case ELLIPTIC -> Polynomials.ellipsoid(DoubleArrays.geometric(n, 1e6));
      case ZAKHAROV -> zakharov(DoubleArrays.of(n, i -> 0.5 * (i + 1)));
      case ROSENBROCK -> () -> Polynomials::rosenbrock;
      case RASTRIGIN -> Waves.rastrigin(n);
      case ACKLEY -> Waves.ackley(n);
      case GRIEWANK -> Waves.griewank(n);
      case WEIERSTRASS -> Weierstrass.of(n);
      case SCHWEFEL -> Schwefel.folded(n, Schwefel.EXACT);
      case KATSUURA -> Katsuura.of(n);
      case HAPPY_CAT -> () -> Base::happyCat;
      case HGBAT -> () -> Base::hgbat;
      case GRIEWANK_ROSENBROCK -> () -> Neighbors::griewankRosenbrock;
      case SCHAFFER_F6 -> () -> Neighbors::schafferF6;
      case SCHAFFER_F7 -> () -> Neighbors::schafferF7;
      case OFFSET_LEVY, LEVY -> () -> Base::levy;
      case LUNACEK -> Waves.lunacek(n, (t, same) -> System.arraycopy(t, 0, same, 0, n));
    };
  }

  private static Landscape zakharov(double[] weights) {
    return () ->
        z -> {
          double slope = dot(weights, z);
          double square = slope * slope;
          return dot(z, z) + square + square * square;
        };
  }

  private static double happyCat(double[] z) {
    double q = dot(z, z);
    double ridge = Math.sqrt(Math.sqrt(Math.abs(q - z.length)));
    return ridge + (q / 2 + DoubleArrays.sum(z)) / z.length + 0.5;
  }

  /** As printed, since an error below 1e-8 needs the difference under the root to round to 0. */
  private static double hgbat(double[] z) {
    double q = dot(z, z);
    double t = DoubleArrays.sum(z);
    return Math.sqrt(Math.abs(q * q - t * t)) + (q / 2 + t) / z.length + 0.5;
  }

  /**
   * {@code sin^2(pi w_1) + sum_(i<n) (w_i - 1)^2 (1 + 10 sin^2(pi w_i + 1)) + (w_n - 1)^2 (1 +
   * sin^2(2 pi w_n))}.
   */
  private static double levy(double[] w) {
    double first = Turns.halfSine(w[0]);
    double sum = first * first;
    for (int i = 0; i < w.length - 1; i++) {
      double sine = Turns.halfSine(w[i] + 1 / Math.PI);
      sum += (w[i] - 1) * (w[i] - 1) * (1 + 10 * sine * sine);
    }
    double last = w[w.length - 1];
    double sine = Turns.halfSine(2 * last);
    return sum + (last - 1) * (last - 1) * (1 + sine * sine);
  }
}
