package dev.psokit.numerics.internal.cmaes;

/** The shape C of the sampling distribution, at first the identity, and a factor R with C = R'R. */
interface Covariance {
  /** Stores y = R'z for each standard normal vector z. */
  void shape(double[][] normals, double[][] moves);

  /** Sets C to {@code kept} C plus the sum of {@code weights[k] y y'} over the moves y. */
  void learn(double kept, double[] weights, double[][] moves);

  /**
   * Brings R up to date, and stores the roots of C's diagonal.
   *
   * @return false if rounding has made C singular
   */
  boolean factorise(double[] scales);
}
