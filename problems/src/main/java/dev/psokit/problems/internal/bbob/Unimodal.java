package dev.psokit.problems.internal.bbob;

import dev.psokit.problems.internal.bbob.Instance.Shape;
import dev.psokit.problems.internal.function.DoubleArrays;
import dev.psokit.problems.internal.function.Kernel;
import dev.psokit.problems.internal.function.Landscape;
import dev.psokit.problems.internal.function.Matrix;
import dev.psokit.problems.internal.function.Polynomials;
import dev.psokit.problems.internal.function.Sphere;
import dev.psokit.problems.internal.function.Transform;
import java.util.Arrays;

/** BBOB's functions 1, 2 and 5 to 14, which test how an optimiser follows a valley or a ridge. */
final class Unimodal {
  private Unimodal() {}

  static Shape sphere(Instance data) {
    double[] optimum = data.shift();
    return new Shape(Sphere.around(optimum), optimum);
  }

  static Shape ellipsoid(Instance data) {
    return data.shifted(Polynomials.ellipsoid(data.scales(1e12)), data.oscillation());
  }

  static Shape linearSlope(Instance data) {
    double[] shift = data.shift();
    double[] corner = DoubleArrays.of(shift.length, i -> Math.copySign(BbobPlugin.BOUND, shift[i]));
    double[] slopes = data.scales(100);
    Arrays.setAll(slopes, i -> Math.copySign(slopes[i], corner[i]));
    return new Shape(
        () ->
            x -> {
              double sum = 0;
              for (int i = 0; i < corner.length; i++) {
                sum += Math.max(0, slopes[i] * (corner[i] - x[i]));
              }
              return sum;
            },
        corner);
  }

  static Shape attractiveSector(Instance data) {
    double[] optimum = data.shift();
    Landscape sector =
        () ->
            z -> {
              double sum = 0;
              for (int i = 0; i < z.length; i++) {
                sum += (z[i] * optimum[i] > 0 ? 10_000 : 1) * z[i] * z[i];
              }
              return Math.pow(Oscillation.of(sum), 0.9);
            };
    return data.shifted(sector, data.skew(10));
  }

  static Shape stepEllipsoid(Instance data) {
    Landscape steps =
        Polynomials.ellipsoid(data.scales(1e4)).after(data.dimension(), Unimodal::round, data.r());
    Landscape sloped =
        () -> {
          Kernel inner = steps.newKernel();
          return v -> 0.1 * Math.max(1e-4 * Math.abs(v[0]), inner.at(v));
        };
    return data.shifted(sloped, data.scaledQ(10)).penalized(1);
  }

  private static void round(double[] v, double[] image) {
    for (int i = 0; i < image.length; i++) {
      image[i] = Math.abs(v[i]) > 0.5 ? Math.floor(v[i] + 0.5) : Math.floor(10 * v[i] + 0.5) / 10;
    }
  }

  static Shape rosenbrock(Instance data) {
    double[] shift = data.shift();
    double[] optimum = DoubleArrays.of(shift.length, i -> 0.75 * shift[i]);
    return data.about(optimum, () -> Polynomials::rosenbrock, affine(data.kappa(), 1));
  }

  static Shape rotatedRosenbrock(Instance data) {
    return inRosenbrockFrame(data, () -> Polynomials::rosenbrock);
  }

  /** A function of {@code kappa Q x + 0.5} whose optimum is where those are all 1. */
  static Shape inRosenbrockFrame(Instance data, Landscape landscape) {
    int dimension = data.dimension();
    Matrix q = data.q();
    double[] optimum = q.transposed().times(DoubleArrays.filled(dimension, 0.5 / data.kappa()));
    return new Shape(landscape.after(dimension, q, affine(data.kappa(), 0.5)), optimum);
  }

  private static Transform affine(double factor, double offset) {
    return (x, image) -> {
      for (int i = 0; i < image.length; i++) {
        image[i] = factor * x[i] + offset;
      }
    };
  }

  static Shape rotatedEllipsoid(Instance data) {
    return data.shifted(Polynomials.ellipsoid(data.scales(1e12)), data.r(), data.oscillation());
  }

  static Shape discus(Instance data) {
    double[] weights = DoubleArrays.of(data.dimension(), i -> i == 0 ? 1e6 : 1);
    return data.shifted(Polynomials.ellipsoid(weights), data.r(), data.oscillation());
  }

  static Shape bentCigar(Instance data) {
    double[] weights = DoubleArrays.of(data.dimension(), i -> i == 0 ? 1 : 1e6);
    double[] optimum = CocoRandom.shift(data.dimension(), data.seed() + Instance.SECOND_STREAM);
    Matrix r = data.r();
    return data.about(optimum, Polynomials.ellipsoid(weights), r, Distortions.asymmetry(0.5), r);
  }

  static Shape sharpRidge(Instance data) {
    double[] across = DoubleArrays.of(data.dimension(), i -> i == 0 ? 0 : 1);
    return data.shifted(
        () -> z -> z[0] * z[0] + 100 * Math.sqrt(Polynomials.weightedSquares(across, z)),
        data.skew(10));
  }

  static Shape differentPowers(Instance data) {
    double step = 4.0 / (data.dimension() - 1);
    Landscape powers =
        () ->
            z -> {
              double sum = 0;
              for (int i = 0; i < z.length; i++) {
                sum += Math.exp((2 + step * i) * Math.log(Math.abs(z[i])));
              }
              return Math.sqrt(sum);
            };
    return data.shifted(powers, data.r());
  }
}
