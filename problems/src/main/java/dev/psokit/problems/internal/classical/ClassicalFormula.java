package dev.psokit.problems.internal.classical;

import dev.psokit.problems.internal.function.DoubleArrays;
import dev.psokit.problems.internal.function.Landscape;
import dev.psokit.problems.internal.function.Polynomials;
import dev.psokit.problems.internal.function.Schwefel;
import dev.psokit.problems.internal.function.Sphere;
import dev.psokit.problems.internal.function.Waves;
import dev.psokit.problems.internal.function.Weierstrass;

/** The classical formulas. Each has its optimum at a point whose coordinates are all equal. */
enum ClassicalFormula {
  SPHERE("Sphere", 100, 0),
  QUADRIC("Quadric (Schwefel 1.2)", 100, 0),
  ROSENBROCK("Rosenbrock", 2.048, 1),
  ACKLEY("Ackley", 32.768, 0),
  GRIEWANK("Griewank", 600, 0),
  WEIERSTRASS("Weierstrass", 0.5, 0),
  RASTRIGIN("Rastrigin", 5.12, 0),
  NONCONTINUOUS_RASTRIGIN("Noncontinuous Rastrigin", 5.12, 0),
  SCHWEFEL("Schwefel", 500, Schwefel.OPTIMUM),
  ROUNDED_SCHWEFEL("Schwefel with the constant 418.9829", 500, Schwefel.OPTIMUM),
  STEP("Step", 100, 0),
  OFFSET_SPHERE("Sphere about -0.5", 100, -0.5),
  QUARTIC("Quartic", 1.28, 0),
  LEVY_MONTALVO("Levy-Montalvo", 10, 1);

  private final String title;
  private final double bound;
  private final double optimum;

  ClassicalFormula(String title, double bound, double optimum) {
    this.title = title;
    this.bound = bound;
    this.optimum = optimum;
  }

  String title() {
    return title;
  }

  /** Half the width of the customary box, which is centred on the origin. */
  double bound() {
    return bound;
  }

  /** Every coordinate of the optimum. */
  double optimum() {
    return optimum;
  }

  /** Every coordinate of the point about which the rotated form turns. */
  double pivot() {
    return this == SCHWEFEL ? 420.96 : optimum;
  }

  int leastDimension() {
    return this == ROSENBROCK ? 2 : 1;
  }

  Landscape landscape(int dimension) {
    return switch (this) {
      case SPHERE, OFFSET_SPHERE -> Sphere.around(DoubleArrays.filled(dimension, optimum));
      case QUADRIC -> () -> Polynomials::quadric;
      case ROSENBROCK -> () -> Polynomials::rosenbrock;
      case ACKLEY -> Waves.ackley(dimension);
      case GRIEWANK -> Waves.griewank(dimension);
      case WEIERSTRASS -> Weierstrass.of(dimension);
      case RASTRIGIN -> Waves.rastrigin(dimension);
      case NONCONTINUOUS_RASTRIGIN -> Waves.rastrigin(dimension).after(dimension, Waves::step);
      case SCHWEFEL -> Schwefel.penalized(dimension, Schwefel.EXACT);
      case ROUNDED_SCHWEFEL -> Schwefel.folded(dimension, Schwefel.ROUNDED);
      case STEP -> () -> Polynomials::step;
      case QUARTIC -> () -> Polynomials::quartic;
      case LEVY_MONTALVO -> Waves.levyMontalvo(dimension);
    };
  }

  /** The function with its optimum moved to a point. */
  Landscape movedTo(double[] point) {
    return this == SPHERE || this == OFFSET_SPHERE
        ? Sphere.around(point)
        : landscape(point.length).moved(point, optimum);
  }
}
