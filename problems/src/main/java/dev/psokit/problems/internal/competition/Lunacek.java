package dev.psokit.problems.internal.competition;

import dev.psokit.problems.internal.function.AffineMap;
import dev.psokit.problems.internal.function.DoubleArrays;
import dev.psokit.problems.internal.function.Landscape;
import dev.psokit.problems.internal.function.Transform;
import dev.psokit.problems.internal.function.Waves;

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
    return Waves.lunacek(shift.length, new AffineMap(zeros, data.matrix(component), zeros))
        .after(shift.length, Transform.translation(shift, 0), Transform.scaling(factors));
  }

  /** The scale of a coordinate, which is mirrored where the shift is negative. */
  static double factor(double shift) {
    return shift < 0 ? -Base.LUNACEK.scale : Base.LUNACEK.scale;
  }
}
