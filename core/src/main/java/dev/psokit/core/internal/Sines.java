package dev.psokit.core.internal;

/** Sines of a whole array, in a loop without branches or calls that the JIT can vectorise. */
public final class Sines {
  private Sines() {}

  /**
   * Sets {@code sines[j] = sin(factor * values[j])}, to within 2e-15 and the rounding of the angle.
   */
  public static void of(double factor, double[] values, double[] sines) {
    double toTurns = factor / (2 * Math.PI);
    for (int j = 0; j < values.length; j++) {
      double turns = toTurns * values[j];
      double t = turns - Math.rint(turns);
      double s = t * t;
      double s2 = s * s;
      // sin(2 pi t) / t, interpolated at Chebyshev points of |t| <= 1/2.
      double even =
          6.2831853071795845
              + s2
                  * (81.60524927587791
                      + s2
                          * (42.05869368182453
                              + s2 * (3.819916667624677 + s2 * 0.10353197926616055)));
      double odd =
          41.34170224039827
              + s2
                  * (76.70585974295835
                      + s2
                          * (15.094638639381966
                              + s2 * (0.7179191300472632 + s2 * 0.010694441844600297)));
      sines[j] = t * (even - s * odd);
    }
  }
}
