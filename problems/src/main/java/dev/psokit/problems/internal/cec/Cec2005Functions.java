package dev.psokit.problems.internal.cec;

import dev.psokit.problems.internal.function.Landscape;
import dev.psokit.problems.internal.function.Matrix;
import dev.psokit.problems.internal.function.Polynomials;
import dev.psokit.problems.internal.function.Sphere;
import dev.psokit.problems.internal.function.Waves;
import java.util.Arrays;

/** CEC 2005's functions without their biases, after Suganthan et al. (2005). */
final class Cec2005Functions {
  private final int dimension;

  /** A function whose minimum is 0, and the point at which it has it. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Shape(Noisy function, double[] optimum) {
    static Shape quiet(Landscape landscape, double[] optimum) {
      return new Shape(Noisy.quiet(landscape), optimum);
    }
  }

  Cec2005Functions(int dimension) {
    this.dimension = dimension;
  }

  Shape shape(int number) {
    return switch (number) {
      case 1 -> Shape.quiet(Sphere.around(row("sphere_func")), row("sphere_func"));
      case 2 -> shifted(() -> Polynomials::quadric, "schwefel_102", 0);
      case 3 -> rotated(Basic.ELLIPTIC, row("high_cond_elliptic_rot"), "elliptic");
      case 4 -> new Shape(shape(2).function().disturbed(0.4), row("schwefel_102"));
      case 5 -> linearSystem();
      case 6 -> shifted(() -> Polynomials::rosenbrock, "rosenbrock_func", 1);
      case 7 -> rotated(Basic.GRIEWANK, row("griewank_func"), "griewank");
      case 8 -> ackleyOnBounds();
      case 9 -> shifted(Waves.rastrigin(dimension), "rastrigin_func", 0);
      case 10 -> rotated(Basic.RASTRIGIN, row("rastrigin_func"), "rastrigin");
      case 11 -> rotated(Basic.WEIERSTRASS, row("weierstrass"), "weierstrass");
      case 12 -> trigonometricSystem();
      case 13 -> shifted(Basic.GRIEWANK_ROSENBROCK.landscape(dimension), "EF8F2_func", 1);
      case 14 -> rotated(Basic.SCAFFER, row("E_ScafferF6_func"), "E_ScafferF6");
      default -> new Cec2005Hybrids(number, dimension).shape();
    };
  }

  private double[] row(String file) {
    return Cec2005Data.row(file, 0, dimension);
  }

  private Shape shifted(Landscape landscape, String file, double to) {
    double[] optimum = row(file);
    return Shape.quiet(landscape.moved(optimum, to), optimum);
  }

  private Shape rotated(Basic basic, double[] optimum, String file) {
    Matrix matrix = Cec2005Data.matrix(file + "_M", 0, dimension);
    return Shape.quiet(basic.landscape(dimension).moved(optimum, matrix, 0), optimum);
  }

  private Shape ackleyOnBounds() {
    double[] optimum = row("ackley_func");
    Arrays.setAll(optimum, j -> j % 2 == 0 ? -32 : optimum[j]);
    return rotated(Basic.ACKLEY, optimum, "ackley");
  }

  /** Schwefel's problem 2.6: {@code max_i |A_i (x - o)|}, with half of o on the bounds. */
  private Shape linearSystem() {
    double[] optimum = row("schwefel_206");
    Arrays.fill(optimum, 3 * dimension / 4 - 1, dimension, 100);
    Arrays.fill(optimum, 0, (dimension + 3) / 4, -100);
    Landscape largest =
        () ->
            z -> {
              double most = 0;
              for (double element : z) {
                most = Math.max(most, Math.abs(element));
              }
              return most;
            };
    Matrix matrix = Cec2005Data.block("schwefel_206", 1, dimension);
    return Shape.quiet(largest.moved(optimum, matrix, 0), optimum);
  }

  private Shape trigonometricSystem() {
    Matrix a = Cec2005Data.block("schwefel_213", 0, dimension);
    Matrix b = Cec2005Data.block("schwefel_213", Cec2005Data.ROW_LENGTH, dimension);
    double[] optimum = Cec2005Data.row("schwefel_213", 2 * Cec2005Data.ROW_LENGTH, dimension);
    return Shape.quiet(TrigonometricSystem.of(a, b, optimum), optimum);
  }
}
