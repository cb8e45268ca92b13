package dev.psokit.baselines.internal.lshade;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.Limits;
import dev.psokit.core.plugin.Box;
import dev.psokit.core.plugin.Parameter;
import dev.psokit.core.plugin.Settings;
import dev.psokit.numerics.internal.lshade.LShade;
import java.util.List;
import java.util.Locale;

/** The declarations and the check that L-SHADE and its descendants share. */
final class ShadeParameters {
  private final Parameter<Integer> memorySlots;
  private final Parameter<Double> eliteShare;
  private final Parameter<Double> archiveRate;

  /** The parameters of a tuning, with the published one as their defaults. */
  ShadeParameters(LShade.Tuning published, String eliteMeaning) {
    memorySlots = memorySlots(published.memorySize());
    eliteShare =
        Parameter.real("elite-share", published.eliteShare(), 0, 1, eliteMeaning).tuned(0.02, 0.5);
    archiveRate =
        Parameter.real("archive-rate", published.archiveRate(), 0, 10, "Archive size per member")
            .tuned(0, 4);
  }

  List<Parameter<?>> after(Parameter<Double> populationFactor) {
    return List.of(populationFactor, memorySlots, eliteShare, archiveRate);
  }

  LShade.Tuning in(Settings settings) {
    return new LShade.Tuning(
        settings.get(memorySlots), settings.get(eliteShare), settings.get(archiveRate));
  }

  static Parameter<Double> populationFactor(double defaultValue, String per) {
    String meaning = "First population per " + per + "; at least 4 in all";
    return Parameter.real("population-factor", defaultValue, 0.001, 10_000, meaning)
        .tunedOnLogScale(1, 50);
  }

  static Parameter<Integer> memorySlots(int defaultValue) {
    return Parameter.integer(
            "memory-slots", defaultValue, 1, 10_000, "Length of the success history, H")
        .tunedOnLogScale(2, 20);
  }

  /** The first population for a size that is not yet rounded. */
  static int initialSize(double size) {
    return (int) Math.max(LShade.FINAL_SIZE, Math.round(size));
  }

  /** Refuses a first population that would exhaust memory. */
  static void checkSize(String algorithm, int size, Box box) {
    long most = Math.min(Limits.POPULATION, Limits.POPULATION_TIMES_DIMENSION / box.dimension());
    if (size > most) {
      throw new InvalidInputException(
          String.format(
              Locale.ROOT,
              "%s can hold %,d members of %,d variables, not %,d; lower population-factor",
              algorithm,
              most,
              box.dimension(),
              size));
    }
  }
}
