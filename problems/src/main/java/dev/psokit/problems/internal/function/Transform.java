package dev.psokit.problems.internal.function;

import java.io.Serializable;

/** A map between points of one dimension. */
@FunctionalInterface
public interface Transform extends Serializable {
  /** Writes the image of x into another array. */
  void apply(double[] x, double[] image);

  /** This transform, or a copy if it has scratch arrays. */
  default Transform forOneThread() {
    return this;
  }

  /** Multiplies each coordinate by its factor. */
  static Transform scaling(double[] factors) {
    return (x, image) -> {
      for (int j = 0; j < image.length; j++) {
        image[j] = factors[j] * x[j];
      }
    };
  }

  /** {@code (x - from) + to}, which is exactly {@code to} at {@code from}. */
  static Transform translation(double[] from, double to) {
    return (x, image) -> {
      for (int j = 0; j < image.length; j++) {
        image[j] = (x[j] - from[j]) + to;
      }
    };
  }
}
