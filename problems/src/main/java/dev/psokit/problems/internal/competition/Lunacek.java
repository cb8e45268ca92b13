package dev.psokit.problems.internal.competition;

import static dev.psokit.core.internal.Vectors.dot;

import dev.psokit.problems.internal.function.AffineMap;
import dev.psokit.problems.internal.function.DoubleArrays;
import dev.psokit.problems.internal.function.Kernel;
import dev.psokit.problems.internal.function.Landscape;
import dev.psokit.problems.internal.function.Sphere;
import dev.psokit.problems.internal.function.Transform;
import dev.psokit.problems.internal.function.Turns;

/** Lunacek's two funnels, of which only the cosines are rotated. */
record Lunacek() implements Recipe {
  @Override
  public String title() {
    return "Shifted rotated Lunacek";
  }

  @Override
  public Landscape landscape(SuiteData data, int component) {
    double[] shift = data.shift(component);
    double[] zeros = new double[shift.length];
    double[] factors = DoubleArrays.of(shift.length, i -> factor(shift[i]));
    return of(shift.length, new AffineMap(zeros, data.matrix(component), zeros))
        .after(shift.length, Transform.translation(shift, 0), Transform.scaling(factors));
  }

  /** The scale of a coordinate, which is mirrored where the shift is negative. */
  static double factor(double shift) {
    return shift < 0 ? -Base.LUNACEK.scale : Base.LUNACEK.scale;
  }

  /** {@code min(sum t_i^2, n + S sum (t_i + 2.5 - mu)^2) + 10 (n - sum cos(2 pi (A t)_i))}. */
  static Landscape of(int n, Transform rotation) {
    double flatness = 1 - 1 / (2 * Math.sqrt(n + 20.0) - 8.2);
    Landscape far = Sphere.around(DoubleArrays.filled(n, -Math.sqrt(5.25 / flatness) - 2.5));
    return () -> {
      Kernel farFunnel = far.newKernel();
      Transform own = rotation.forOneThread();
      double[] waves = new double[n];
      return t -> {
        own.apply(t, waves);
        Turns.cos(waves, waves);
        return Math.min(dot(t, t), n + flatness * farFunnel.at(t))
            + 10 * (n - DoubleArrays.sum(waves));
      };
    };
  }
}
