package dev.psokit.problems.internal.competition;

import dev.psokit.problems.internal.function.AffineMap;
import dev.psokit.problems.internal.function.DoubleArrays;
import dev.psokit.problems.internal.function.Landscape;
import dev.psokit.problems.internal.function.Transform;

/** One basic function of {@code M (s (x - o))}, or of {@code s (x - o)} if it is not rotated. */
record Simple(Base base, boolean isRotated) implements Recipe {
  static Simple rotated(Base base) {
    return new Simple(base, true);
  }

  static Simple unrotated(Base base) {
    return new Simple(base, false);
  }

  @Override
  public String title() {
    return (isRotated ? "Shifted rotated " : "Shifted ") + base.title;
  }

  @Override
  public Landscape landscape(SuiteData data, int component) {
    int n = data.dimension();
    double[] shift = data.shift(component);
    Transform map =
        isRotated
            ? new AffineMap(
                shift,
                data.matrix(component).scaledRows(DoubleArrays.filled(n, base.scale)),
                DoubleArrays.filled(n, base.offset))
            : scaled(shift, base.scale, base.offset);
    return base.landscape(n).after(n, map);
  }

  private static Transform scaled(double[] shift, double scale, double offset) {
    return (x, image) -> {
      for (int j = 0; j < image.length; j++) {
        image[j] = scale * (x[j] - shift[j]) + offset;
      }
    };
  }

  @Override
  public double[] optimum(SuiteData data) {
    double[] shift = data.shift(0);
    if (base != Base.OFFSET_LEVY) {
      return shift;
    }
    double[] step = data.matrix(0).solve(DoubleArrays.filled(shift.length, 1));
    return DoubleArrays.of(shift.length, j -> shift[j] + step[j]);
  }
}
