package dev.psokit.problems.internal.cec;

import dev.psokit.problems.internal.function.DoubleArrays;
import dev.psokit.problems.internal.function.Landscape;
import dev.psokit.problems.internal.function.Neighbors;
import dev.psokit.problems.internal.function.Polynomials;
import dev.psokit.problems.internal.function.Sphere;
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
      case ELLIPTIC -> Polynomials.ellipsoid(DoubleArrays.geometric(dimension, 1e6));
      case ACKLEY -> Waves.ackley(dimension);
      case GRIEWANK -> Waves.griewank(dimension);
      case RASTRIGIN -> Waves.rastrigin(dimension);
      case NONCONTINUOUS_RASTRIGIN -> Waves.rastrigin(dimension).after(dimension, Waves::step);
      case WEIERSTRASS -> Weierstrass.of(dimension);
      case GRIEWANK_ROSENBROCK -> () -> Neighbors::griewankRosenbrock;
      case SCAFFER -> () -> Neighbors::schafferF6;
      case NONCONTINUOUS_SCAFFER -> SCAFFER.landscape(dimension).after(dimension, Waves::step);
    };
  }
}
