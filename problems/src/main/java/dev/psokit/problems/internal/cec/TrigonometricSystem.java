package dev.psokit.problems.internal.cec;

import static dev.psokit.core.internal.Vectors.dot;

import dev.psokit.problems.internal.function.Kernel;
import dev.psokit.problems.internal.function.Landscape;
import dev.psokit.problems.internal.function.Matrix;
import dev.psokit.problems.internal.function.Turns;

/** Schwefel's problem 2.13: {@code |B(x) - B(o)|^2}, where {@code B(x) = a sin x + b cos x}. */
final class TrigonometricSystem implements Kernel {
  private final Matrix a;
  private final Matrix b;
  private final double[] target;
  private final double[] waves;
  private final double[] ofSines;
  private final double[] residuals;

  private TrigonometricSystem(Matrix a, Matrix b, double[] target) {
    this.a = a;
    this.b = b;
    this.target = target;
    this.waves = new double[target.length];
    this.ofSines = new double[target.length];
    this.residuals = new double[target.length];
  }

  static Landscape of(Matrix a, Matrix b, double[] optimum) {
    double[] target = new TrigonometricSystem(a, b, new double[optimum.length]).residuals(optimum);
    return () -> new TrigonometricSystem(a, b, target);
  }

  @Override
  public double at(double[] x) {
    double[] r = residuals(x);
    return dot(r, r);
  }

  private double[] residuals(double[] x) {
    for (int j = 0; j < waves.length; j++) {
      waves[j] = Turns.sin(x[j] * Turns.PER_RADIAN);
    }
    a.apply(waves, ofSines);
    for (int j = 0; j < waves.length; j++) {
      waves[j] = Turns.cos(x[j] * Turns.PER_RADIAN);
    }
    b.apply(waves, residuals);
    for (int i = 0; i < residuals.length; i++) {
      residuals[i] = (ofSines[i] + residuals[i]) - target[i];
    }
    return residuals;
  }
}
