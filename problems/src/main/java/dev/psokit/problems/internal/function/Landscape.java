package dev.psokit.problems.internal.function;

import java.io.Serializable;
import java.util.Arrays;

/** A function in a given dimension. It holds the constants, which its kernels share. */
@FunctionalInterface
public interface Landscape extends Serializable {
  /** A kernel for one thread. Cheap, since jMetal's {@code evaluate} asks for one at each call. */
  Kernel newKernel();

  /** This function of the point that the transforms make, applied in the given order. */
  default Landscape after(int dimension, Transform... transforms) {
    return () -> {
      Kernel inner = newKernel();
      Transform[] own = new Transform[transforms.length];
      Arrays.setAll(own, i -> transforms[i].forOneThread());
      double[][] images = new double[transforms.length][dimension];
      return x -> {
        double[] z = x;
        for (int i = 0; i < own.length; i++) {
          own[i].apply(z, images[i]);
          z = images[i];
        }
        return inner.at(z);
      };
    };
  }

  /** This function of the point that one transform makes. */
  default Landscape after(int dimension, Transform transform) {
    return () -> {
      Kernel inner = newKernel();
      Transform own = transform.forOneThread();
      double[] image = new double[dimension];
      return x -> {
        own.apply(x, image);
        return inner.at(image);
      };
    };
  }

  /** This function of {@code (x - from) + to}. */
  default Landscape moved(double[] from, double to) {
    return after(from.length, Transform.translation(from, to));
  }

  /** This function of {@code M (x - from) + to}. */
  default Landscape moved(double[] from, Matrix matrix, double to) {
    int dimension = from.length;
    Transform shift = Transform.translation(from, 0);
    return to == 0
        ? after(dimension, shift, matrix)
        : after(dimension, shift, matrix, Transform.translation(new double[dimension], to));
  }

  /** This function plus a constant. */
  default Landscape plus(double bias) {
    return () -> {
      Kernel inner = newKernel();
      return x -> inner.at(x) + bias;
    };
  }
}
