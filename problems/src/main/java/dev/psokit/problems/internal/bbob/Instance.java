package dev.psokit.problems.internal.bbob;

import dev.psokit.problems.internal.function.DoubleArrays;
import dev.psokit.problems.internal.function.Kernel;
import dev.psokit.problems.internal.function.Landscape;
import dev.psokit.problems.internal.function.Matrix;
import dev.psokit.problems.internal.function.Transform;

/** The data of one function in one dimension and instance, which all follow from one seed. */
record Instance(int dimension, long seed) {
  /** The distance between the seeds of an instance's two rotations. */
  static final long SECOND_STREAM = 1_000_000;

  /** A function whose minimum is 0, and the point at which it has it. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Shape(Landscape landscape, double[] optimum) {
    /** This function plus the weighted squares of a point's distances beyond the box. */
    Shape penalized(double weight) {
      Landscape plain = landscape;
      return new Shape(
          () -> {
            Kernel inner = plain.newKernel();
            return x -> inner.at(x) + weight * Distortions.excess(x, BbobPlugin.BOUND);
          },
          optimum);
    }
  }

  static Instance of(int function, int dimension, int instance) {
    // Functions 4 and 18 are variants of their predecessors, and share their data.
    int source = function == 4 || function == 18 ? function - 1 : function;
    return new Instance(dimension, source + 10_000L * instance);
  }

  /** The minimum, which the report calls fopt. */
  double minimum() {
    double ratio = 10_000 * CocoRandom.normal(1, seed)[0] / CocoRandom.normal(1, seed + 1)[0];
    return Math.max(-1000, Math.min(1000, Math.floor(ratio + 0.5) / 100));
  }

  double[] shift() {
    return CocoRandom.shift(dimension, seed);
  }

  Matrix r() {
    return CocoRandom.rotation(dimension, seed + SECOND_STREAM);
  }

  Matrix q() {
    return CocoRandom.rotation(dimension, seed);
  }

  /** The diagonal of the scaling that gives a sphere the condition number. */
  double[] scales(double condition) {
    return DoubleArrays.geometric(dimension, Math.sqrt(condition));
  }

  /** The rotation Q, then the scaling. */
  Matrix scaledQ(double condition) {
    return q().scaledRows(scales(condition));
  }

  /** The rotation Q, the scaling and the rotation R as one matrix. */
  Matrix skew(double condition) {
    return r().times(scaledQ(condition));
  }

  Transform oscillation() {
    return new Oscillation(dimension);
  }

  /** The factor of the Rosenbrock functions' variables. */
  double kappa() {
    return Math.max(1, Math.sqrt(dimension) / 8);
  }

  /** A function of the transformed distance from the usual optimum. */
  Shape shifted(Landscape landscape, Transform... transforms) {
    return about(shift(), landscape, transforms);
  }

  /** A function of the transformed distance from the given optimum. */
  Shape about(double[] optimum, Landscape landscape, Transform... transforms) {
    Transform[] all = new Transform[transforms.length + 1];
    all[0] = Transform.translation(optimum, 0);
    System.arraycopy(transforms, 0, all, 1, transforms.length);
    return new Shape(landscape.after(dimension, all), optimum);
  }
}
