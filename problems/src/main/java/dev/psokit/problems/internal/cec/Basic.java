package dev.psokit.problems.internal.cec;

import dev.psokit.problems.internal.function.Landscape;
import dev.psokit.problems.internal.function.Polynomials;
import dev.psokit.problems.internal.function.Sphere;
import dev.psokit.problems.internal.function.Turns;
import dev.psokit.problems.internal.function.Vectors;
import dev.psokit.problems.internal.function.Waves;
import dev.psokit.problems.internal.function.Weierstrass;

/** The functions from which CEC 2005 builds its own. None is ever negative. */
enum Basic {
  SPHERE,
  NOISY_SPHERE,
  ELLIPTIC,
  ACKLEY,
  GRIEWANK,
  RASTRIGIN,
  NONCONTINUOUS_RASTRIGIN,
  WEIERSTRASS,
  GRIEWANK_ROSENBROCK,
  SCAFFER,
  NONCONTINUOUS_SCAFFER;

  /** The function without its noise. */
  Landscape landscape(int dimension) {
    return switch (this) {
      case SPHERE, NOISY_SPHERE -> Sphere.around(new double[dimension]);
      case ELLIPTIC -> Polynomials.ellipsoid(Vectors.geometric(dimension, 1e6));
      case ACKLEY -> Waves.ackley(dimension);
      case GRIEWANK -> Waves.griewank(dimension);
      case RASTRIGIN -> Waves.rastrigin(dimension);
      case NONCONTINUOUS_RASTRIGIN -> Waves.rastrigin(dimension).after(dimension, Waves::step);
      case WEIERSTRASS -> Weierstrass.of(dimension);
      case GRIEWANK_ROSENBROCK -> () -> Basic::griewankRosenbrock;
      case SCAFFER -> () -> Basic::scaffer;
      case NONCONTINUOUS_SCAFFER -> SCAFFER.landscape(dimension).after(dimension, Waves::step);
    };
  }

  /** Griewank's function of Rosenbrock's, summed over each pair of neighbours in a ring. */
  private static double griewankRosenbrock(double[] x) {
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
  private static double scaffer(double[] x) {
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
}
