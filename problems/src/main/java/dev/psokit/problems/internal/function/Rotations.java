package dev.psokit.problems.internal.function;

import dev.psokit.core.internal.Seeds;
import dev.psokit.core.plugin.RandomStream;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Seeded random rotations. The latest are kept, since every run of a study makes its problem. */
public final class Rotations {
  private static final int KEPT_ELEMENTS = 2 * Matrix.LARGEST * Matrix.LARGEST;
  private static final int KEPT_MATRICES = 4096;
  private static final Map<String, Matrix> RECENT = new LinkedHashMap<>(16, 0.75f, true);
  private static int keptElements;

  private Rotations() {}

  /** An orthogonal matrix, uniformly distributed, that follows from its dimension and instance. */
  public static Matrix of(int dimension, int instance) {
    return cached(
        "rotation " + dimension + " " + instance,
        () -> {
          RandomStream random = stream("rotation", dimension, instance);
          return Matrix.orthonormal(dimension, (i, j) -> random.nextGaussian());
        });
  }

  /**
   * The product of D rotations, each through an angle of up to 90 degrees in the plane of two
   * random axes, as in the test functions of Liang et al. (2006).
   */
  public static Matrix sparse(int dimension, int instance) {
    return cached(
        "sparse rotation " + dimension + " " + instance,
        () -> sparse(dimension, stream("sparse rotation", dimension, instance)));
  }

  private static Matrix sparse(int dimension, RandomStream random) {
    double[][] rows = new double[dimension][dimension];
    for (int i = 0; i < dimension; i++) {
      rows[i][i] = 1;
    }
    for (int turn = 0; dimension > 1 && turn < dimension; turn++) {
      int axis = random.nextInt(dimension);
      double[] first = rows[axis];
      double[] second = rows[random.nextIntExcept(dimension, axis)];
      double angle = random.nextDouble(0, Math.PI / 2);
      double cos = StrictMath.cos(angle);
      double sin = StrictMath.sin(angle);
      for (int j = 0; j < dimension; j++) {
        double old = first[j];
        first[j] = cos * old - sin * second[j];
        second[j] = sin * old + cos * second[j];
      }
    }
    return Matrix.of(dimension, (i, j) -> rows[i][j]);
  }

  /** The random numbers of one part of an instance. Stored results depend on these bits. */
  public static RandomStream stream(String part, int dimension, int instance) {
    return RandomStream.seeded(Seeds.mix(Seeds.mix(instance, dimension), part));
  }

  /** The matrix with the given key, made without a lock if it is not among the latest. */
  public static Matrix cached(String key, Supplier<Matrix> maker) {
    synchronized (RECENT) {
      Matrix known = RECENT.get(key);
      if (known != null) {
        return known;
      }
    }
    Matrix made = maker.get();
    synchronized (RECENT) {
      if (RECENT.putIfAbsent(key, made) == null) {
        keptElements += made.size() * made.size();
      }
      Iterator<Matrix> eldest = RECENT.values().iterator();
      while (keptElements > KEPT_ELEMENTS || RECENT.size() > KEPT_MATRICES) {
        int size = eldest.next().size();
        keptElements -= size * size;
        eldest.remove();
      }
    }
    return made;
  }
}
