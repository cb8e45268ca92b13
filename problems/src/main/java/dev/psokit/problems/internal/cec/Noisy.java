package dev.psokit.problems.internal.cec;

import dev.psokit.core.problem.NoisyObjective;
import dev.psokit.problems.internal.function.Kernel;
import dev.psokit.problems.internal.function.Landscape;
import java.io.Serializable;
import java.util.Random;
import java.util.function.DoubleSupplier;

/** A function that may draw noise: sizes of standard normal numbers, from a source it is given. */
@FunctionalInterface
interface Noisy extends Serializable {
  Kernel newKernel(DoubleSupplier noise);

  /** A function that draws no noise. */
  static Noisy quiet(Landscape landscape) {
    return noise -> landscape.newKernel();
  }

  /** This function times {@code 1 + strength |N(0, 1)|}. */
  default Noisy disturbed(double strength) {
    return noise -> {
      Kernel inner = newKernel(noise);
      return x -> inner.at(x) * (1 + strength * noise.getAsDouble());
    };
  }

  /** This function with its noise switched off. */
  default Landscape silenced() {
    return () -> newKernel(() -> 0);
  }

  /** This function plus a constant, with noise that is fresh unless a run seeds it. */
  default Landscape seedablePlus(double bias) {
    return () -> {
      Random random = new Random();
      Kernel inner = newKernel(() -> Math.abs(random.nextGaussian()));
      return new Seedable(inner, random, bias);
    };
  }

  /** A kernel that draws its noise from the given generator. */
  record Seedable(Kernel inner, Random random, double bias) implements Kernel, NoisyObjective {
    @Override
    public void seedNoise(long seed) {
      random.setSeed(seed);
    }

    @Override
    public double at(double[] x) {
      return inner.at(x) + bias;
    }
  }
}
