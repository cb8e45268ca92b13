package dev.psokit.baselines.internal.swarm;

import java.util.Optional;

/** The fully informed swarm whose neighbours weigh in proportion to 1 / f(p). */
public final class WeightedFipsPlugin extends FipsPlugin {
  public WeightedFipsPlugin() {
    super("wfips", "Fully informed swarm on a ring, its neighbours weighted by their values");
  }

  @Override
  public Optional<String> caveat() {
    return Optional.of(
        "Its weights change when a constant is added to the objective, and are equal, as in fips,"
            + " where a minimised value is negative.");
  }

  @Override
  double weight(double fitnessA, double fitnessB) {
    return fitnessA < 0 || fitnessB < 0 || fitnessA + fitnessB == 0
        ? super.weight(fitnessA, fitnessB)
        : fitnessB / (fitnessA + fitnessB);
  }
}
