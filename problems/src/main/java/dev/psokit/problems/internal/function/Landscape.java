package dev.psokit.problems.internal.function;

import java.io.Serializable;

/** A function in a given dimension. It holds the constants, which its kernels share. */
@FunctionalInterface
public interface Landscape extends Serializable {
  /** A kernel for one thread. Cheap, since jMetal's {@code evaluate} asks for one at each call. */
  Kernel newKernel();

  /** This function of {@code (x - from) + to}, which is exactly {@code to} at {@code from}. */
  default Landscape moved(double[] from, double to) {
    return () -> {
      Kernel inner = newKernel();
      double[] z = new double[from.length];
      return x -> {
        for (int j = 0; j < z.length; j++) {
          z[j] = (x[j] - from[j]) + to;
        }
        return inner.at(z);
      };
    };
  }

  /** This function of {@code M (x - from) + to}. */
  default Landscape moved(double[] from, Matrix matrix, double to) {
    Landscape offset = to == 0 ? this : moved(new double[from.length], to);
    return offset.after(matrix).moved(from, 0);
  }

  /** This function of {@code M x}. */
  default Landscape after(Matrix matrix) {
    return () -> {
      Kernel inner = newKernel();
      double[] z = new double[matrix.size()];
      return x -> {
        matrix.multiply(x, z);
        return inner.at(z);
      };
    };
  }

  /** This function plus a constant. */
  default Landscape plus(double bias) {
    return () -> {
      Kernel inner = newKernel();
      return x -> inner.at(x) + bias;
    };
  }
}
