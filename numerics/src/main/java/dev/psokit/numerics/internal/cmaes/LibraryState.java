package dev.psokit.numerics.internal.cmaes;

import java.lang.reflect.Field;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.CMAESOptimizer;

/**
 * Reads the distribution from which Commons Math samples. It has no accessors for it, so four
 * private fields are read; none is written. The 3.x line ended with 3.6.1, so they will not move.
 */
final class LibraryState {
  private static final Field MEAN = field("xmean");
  private static final Field STEP = field("sigma");
  private static final Field AXES = field("BD");
  private static final Field SCALES = field("diagD");

  private LibraryState() {}

  /** Turns standard normal vectors into samples, m + sigma B D z, in the library's arithmetic. */
  static void sample(
      CMAESOptimizer optimizer, boolean diagonal, double[][] normals, double[][] samples) {
    double[] mean = ((RealMatrix) read(MEAN, optimizer)).getColumn(0);
    double step = (Double) read(STEP, optimizer);
    RealMatrix shape = (RealMatrix) read(diagonal ? SCALES : AXES, optimizer);
    for (int j = 0; j < mean.length; j++) {
      double[] row = shape.getRow(j);
      for (int k = 0; k < samples.length; k++) {
        samples[k][j] = mean[j] + step * (diagonal ? row[0] * normals[k][j] : dot(row, normals[k]));
      }
    }
  }

  private static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int j = 0; j < first.length; j++) {
      sum += first[j] * second[j];
    }
    return sum;
  }

  private static Object read(Field field, CMAESOptimizer optimizer) {
    try {
      return field.get(optimizer);
    } catch (IllegalAccessException e) {
      throw new LinkageError("cannot read " + field, e);
    }
  }

  private static Field field(String name) {
    try {
      Field field = CMAESOptimizer.class.getDeclaredField(name);
      field.setAccessible(true);
      return field;
    } catch (NoSuchFieldException e) {
      throw new LinkageError("CMA-ES needs commons-math3 3.6.1 on the class path", e);
    }
  }
}
