package dev.psokit.problems.internal.engineering;

import dev.psokit.problems.internal.function.DoubleArrays;
import dev.psokit.problems.internal.function.Kernel;
import dev.psokit.problems.internal.function.Sphere;
import dev.psokit.problems.internal.function.Turns;
import java.util.Arrays;

/**
 * The squared distance from a target of the wave {@code a1 sin(w1 t + a2 sin(w2 t + a3 sin(w3
 * t)))}, sampled 101 times over one turn.
 */
final class SoundWave implements Kernel {
  private static final double[] TIMES = DoubleArrays.of(101, t -> t / 100.0);
  private static final double[] TARGET =
      sample(new double[] {1, 5, -1.5, 4.8, 2, 4.9}, new double[TIMES.length]);

  private final Kernel distance = Sphere.around(TARGET).newKernel();
  private final double[] samples = new double[TIMES.length];

  @Override
  public double at(double[] x) {
    return distance.at(sample(x, samples));
  }

  private static double[] sample(double[] x, double[] wave) {
    Arrays.fill(wave, 0);
    for (int level = x.length - 2; level >= 0; level -= 2) {
      modulate(wave, x[level], x[level + 1]);
    }
    return wave;
  }

  private static void modulate(double[] wave, double amplitude, double frequency) {
    for (int t = 0; t < wave.length; t++) {
      wave[t] = amplitude * Turns.sin(frequency * TIMES[t] + wave[t] * Turns.PER_RADIAN);
    }
  }
}
