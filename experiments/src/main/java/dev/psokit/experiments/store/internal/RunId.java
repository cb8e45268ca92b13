package dev.psokit.experiments.store.internal;

import dev.psokit.core.internal.Seeds;
import dev.psokit.experiments.store.StoredProblem;
import java.io.Serializable;
import java.util.Locale;

/** What tells a run from every other in its study, and the seed that follows from it. */
public record RunId(
    String algorithm, String problem, int dimension, int instance, int run, long seed)
    implements Serializable {
  /** Seeds of 15 digits survive spreadsheets, and JSON readers that know only doubles. */
  public static final long SEEDS = 1_000_000_000_000_000L;

  /** The algorithm has no part in the seed. Stored results depend on these bits. */
  static RunId of(long studySeed, String algorithm, StoredProblem problem, StudyPart.Trial trial) {
    long mixed = Seeds.mix(Seeds.mix(studySeed, problem.name()), problem.dimension());
    mixed = Seeds.mix(Seeds.mix(mixed, trial.instance()), trial.run());
    return new RunId(
        algorithm,
        problem.name(),
        problem.dimension(),
        trial.instance(),
        trial.run(),
        Math.floorMod(mixed, SEEDS));
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "%s on %s (dimension %d, instance %d, run %d, seed %d)",
        algorithm,
        problem,
        dimension,
        instance,
        run,
        seed);
  }
}
