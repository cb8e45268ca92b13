package dev.psokit.problems.internal.cec;

import dev.psokit.problems.internal.function.DoubleArrays;
import dev.psokit.problems.internal.function.Kernel;
import dev.psokit.problems.internal.function.Landscape;
import dev.psokit.problems.internal.function.Sphere;
import dev.psokit.problems.internal.function.Transform;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;

/** A blend of ten functions, each of which prevails around its own centre. */
final class Composition implements Kernel {
  private static final double HEIGHT = 2000;
  private static final double STEP = 100;

  private final List<Part> parts;
  private final Kernel[] functions;
  private final Kernel[] distances;
  private final double[] exponents;

  /** A function, its squared distance from its centre, and the factors of those two. */
  record Part(Noisy function, Landscape distance, double scale, double decay)
      implements Serializable {
    /**
     * Places a basic function.
     *
     * @param transform rotates and stretches the distance from the centre
     * @param reach the standard deviation of its weight, sigma
     */
    static Part of(Basic basic, double[] center, Transform transform, double reach) {
      int dimension = center.length;
      Landscape stretched = basic.landscape(dimension).after(dimension, transform);
      double atCorner = stretched.newKernel().at(DoubleArrays.filled(dimension, 5));
      Noisy function = Noisy.quiet(stretched.moved(center, 0));
      return new Part(
          basic == Basic.NOISY_SPHERE ? function.disturbed(0.1) : function,
          Sphere.around(center),
          HEIGHT / atCorner,
          -1 / (2 * dimension * reach * reach));
    }
  }

  Composition(List<Part> parts, DoubleSupplier noise) {
    this.parts = parts;
    this.functions = new Kernel[parts.size()];
    this.distances = new Kernel[parts.size()];
    this.exponents = new double[parts.size()];
    Arrays.setAll(functions, i -> parts.get(i).function().newKernel(noise));
    Arrays.setAll(distances, i -> parts.get(i).distance().newKernel());
  }

  @Override
  public double at(double[] x) {
    double highest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < exponents.length; i++) {
      exponents[i] = parts.get(i).decay() * distances[i].at(x);
      highest = Math.max(highest, exponents[i]);
    }
    double damping = 1 - Math.exp(10 * highest);
    double weights = 0;
    double sum = 0;
    for (int i = 0; i < exponents.length; i++) {
      // Relative to the largest, the weights cannot all vanish far from the box.
      double weight = exponents[i] == highest ? 1 : damping * Math.exp(exponents[i] - highest);
      weights += weight;
      sum += weight * (parts.get(i).scale() * functions[i].at(x) + STEP * i);
    }
    return sum / weights;
  }
}
