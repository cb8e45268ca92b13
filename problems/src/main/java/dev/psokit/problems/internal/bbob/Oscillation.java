package dev.psokit.problems.internal.bbob;

import dev.psokit.problems.internal.function.Transform;
import dev.psokit.problems.internal.function.Turns;

/**
 * Maps each coordinate v to {@code v exp(0.049 (sin(a ln |v|) + sin(b ln |v|)))}, where (a, b) is
 * (10, 7.9) for a positive v and (5.5, 3.1) for a negative one. This makes a function irregular.
 */
final class Oscillation implements Transform {
  private static final long serialVersionUID = 1L;

  /** The two angles of each coordinate, and then their sines, which one loop computes. */
  private final double[] waves;

  Oscillation(int dimension) {
    this.waves = new double[2 * dimension];
  }

  /** The map of a single number. */
  static double of(double v) {
    double turns = turns(v);
    return v * ripple(Turns.cos(firstAngle(v, turns)), Turns.cos(secondAngle(v, turns)));
  }

  @Override
  public Transform forOneThread() {
    return new Oscillation(waves.length / 2);
  }

  @Override
  public void apply(double[] x, double[] image) {
    for (int j = 0; j < image.length; j++) {
      double turns = turns(x[j]);
      waves[2 * j] = firstAngle(x[j], turns);
      waves[2 * j + 1] = secondAngle(x[j], turns);
    }
    Turns.cos(waves, waves);
    for (int j = 0; j < image.length; j++) {
      image[j] = x[j] * ripple(waves[2 * j], waves[2 * j + 1]);
    }
  }

  private static double turns(double v) {
    return Math.log(Math.abs(v) + Double.MIN_NORMAL) * Turns.PER_RADIAN;
  }

  // A quarter turn back makes a cosine the sine. The sign picks the frequency without a branch.
  private static double firstAngle(double v, double turns) {
    return (7.75 + Math.copySign(2.25, v)) * turns - 0.25;
  }

  private static double secondAngle(double v, double turns) {
    return (5.5 + Math.copySign(2.4, v)) * turns - 0.25;
  }

  /** Taylor's series of exp: as {@code |t| < 0.1}, the terms left out are below 3e-17. */
  private static double ripple(double firstSine, double secondSine) {
    double t = 0.049 * (firstSine + secondSine);
    double u = t * t;
    double even = 1.0 / 2 + u * (1.0 / 24 + u * (1.0 / 720 + u * (1.0 / 40_320)));
    double odd = 1.0 / 6 + u * (1.0 / 120 + u * (1.0 / 5040 + u * (1.0 / 362_880)));
    return 1 + (t + u * (even + t * odd));
  }
}
