package dev.psokit.problems.internal.bbob;

import dev.psokit.problems.internal.bbob.Instance.Shape;
import dev.psokit.problems.internal.function.DoubleArrays;
import dev.psokit.problems.internal.function.Katsuura;
import dev.psokit.problems.internal.function.Kernel;
import dev.psokit.problems.internal.function.Landscape;
import dev.psokit.problems.internal.function.Neighbors;
import dev.psokit.problems.internal.function.Polynomials;
import dev.psokit.problems.internal.function.Schwefel;
import dev.psokit.problems.internal.function.Transform;
import dev.psokit.problems.internal.function.Turns;
import dev.psokit.problems.internal.function.Waves;
import dev.psokit.problems.internal.function.Weierstrass;
import java.util.Arrays;

/** BBOB's functions 3, 4, 15 to 20, 23 and 24, which have many local minima. */
final class Multimodal {
  private static final double SCHWEFEL_OPTIMUM = 4.2096874637;
  private static final double SCHWEFEL_CONSTANT = 418.9828872724339;
  private static final double NEAR_FUNNEL = 2.5;

  private Multimodal() {}

  static Shape rastrigin(Instance data) {
    return data.shifted(
        Waves.rastrigin(data.dimension()),
        data.oscillation(),
        Distortions.asymmetry(0.2),
        Transform.scaling(data.scales(10)));
  }

  static Shape buecheRastrigin(Instance data) {
    double[] optimum = data.shift();
    Arrays.setAll(optimum, i -> i % 2 == 0 ? Math.abs(optimum[i]) : optimum[i]);
    double[] scales = data.scales(10);
    Transform lopsided =
        (w, z) -> {
          for (int i = 0; i < z.length; i++) {
            z[i] = (i % 2 == 0 && w[i] > 0 ? 10 : 1) * scales[i] * w[i];
          }
        };
    return data.about(optimum, Waves.rastrigin(optimum.length), data.oscillation(), lopsided)
        .penalized(100);
  }

  static Shape rotatedRastrigin(Instance data) {
    return data.shifted(
        Waves.rastrigin(data.dimension()),
        data.r(),
        data.oscillation(),
        Distortions.asymmetry(0.2),
        data.skew(10));
  }

  static Shape weierstrass(Instance data) {
    int dimension = data.dimension();
    Landscape cubed =
        () -> {
          Kernel inner = Weierstrass.ofTwelveTerms(dimension).newKernel();
          return z -> {
            double mean = inner.at(z) / dimension;
            return 10 * mean * mean * mean;
          };
        };
    return data.shifted(cubed, data.r(), data.oscillation(), data.skew(0.01))
        .penalized(10.0 / dimension);
  }

  static Shape schaffer(Instance data, double condition) {
    Landscape rings = () -> Neighbors::schafferF7;
    return data.shifted(rings, data.r(), Distortions.asymmetry(0.5), data.scaledQ(condition))
        .penalized(10);
  }

  static Shape griewankRosenbrock(Instance data) {
    return Unimodal.inRosenbrockFrame(
        data,
        () ->
            z -> {
              double sum = 0;
              for (int i = 0; i < z.length - 1; i++) {
                double valley = Polynomials.valley(z[i], z[i + 1]);
                sum += valley / 4000 - Turns.cos(valley * Turns.PER_RADIAN) + 1;
              }
              return 10 * sum / (z.length - 1);
            });
  }

  static Shape schwefel(Instance data) {
    int dimension = data.dimension();
    double[] u = CocoRandom.uniform(dimension, data.seed());
    double[] twice = DoubleArrays.of(dimension, i -> u[i] < 0.5 ? -2 : 2);
    double[] scales = data.scales(10);
    Transform coupled =
        (x, z) -> {
          double previous = 0;
          for (int i = 0; i < z.length; i++) {
            double offset = twice[i] * x[i] - SCHWEFEL_OPTIMUM;
            z[i] = 100 * (scales[i] * (offset + 0.25 * previous) + SCHWEFEL_OPTIMUM);
            previous = offset;
          }
        };
    Landscape schwefel =
        () -> {
          double[] waves = new double[dimension];
          return z -> {
            Schwefel.waves(z, waves);
            double depth = SCHWEFEL_CONSTANT - DoubleArrays.sum(waves) / dimension;
            return 0.01 * Math.max(0, Distortions.excess(z, 500) + depth);
          };
        };
    return new Shape(
        schwefel.after(dimension, coupled),
        DoubleArrays.of(dimension, i -> twice[i] * SCHWEFEL_OPTIMUM / 4));
  }

  static Shape katsuura(Instance data) {
    return data.shifted(Katsuura.of(data.dimension()), data.skew(100)).penalized(1);
  }

  static Shape lunacek(Instance data) {
    int dimension = data.dimension();
    double[] g = CocoRandom.normal(dimension, data.seed());
    double[] twice = DoubleArrays.of(dimension, i -> g[i] < 0 ? -2 : 2);
    Landscape funnels = Waves.lunacek(dimension, data.skew(100));
    double[] optimum = DoubleArrays.of(dimension, i -> twice[i] * NEAR_FUNNEL / 4);
    return data.about(optimum, funnels, Transform.scaling(twice)).penalized(1e4);
  }
}
