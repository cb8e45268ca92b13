package dev.psokit.core.internal.run;

import dev.psokit.core.internal.evaluation.Load;
import dev.psokit.core.internal.stop.StopRules;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;

/** Says why a run's workers idled more than half of the time, and what to do about it. */
final class Idleness {
  private static final double BUSY_ENOUGH = 0.5;

  /** Nobody minds idle workers in a shorter run. */
  private static final Duration LEAST_RUN = Duration.ofSeconds(2);

  /** Handing a point to another thread takes some tens of microseconds. */
  private static final Duration QUICK = Duration.ofNanos(200_000);

  /**
   * What decides how many workers a run can keep busy.
   *
   * @param timed whether it has a time limit
   */
  record Setup(String algorithm, boolean canGoWide, int width, int workers, boolean timed) {}

  private Idleness() {}

  static Optional<String> of(RunPlan plan, Load load, long evaluations, Duration elapsed) {
    Setup setup =
        new Setup(
            plan.plugin().name(),
            Width.isPossible(plan.plugin(), plan.settings()),
            plan.width(),
            load.workers(),
            plan.stops().nanos() != StopRules.NONE);
    return of(setup, load.busyTime(), evaluations, elapsed);
  }

  /**
   * @param work the sum of the evaluations' times
   */
  static Optional<String> of(Setup setup, Duration work, long evaluations, Duration elapsed) {
    double busy = work.toNanos() / (double) elapsed.toNanos();
    if (setup.workers() < 2
        || busy >= BUSY_ENOUGH * setup.workers()
        || evaluations == 0
        || elapsed.compareTo(LEAST_RUN) < 0) {
      return Optional.empty();
    }
    boolean quick = work.dividedBy(evaluations).compareTo(QUICK) < 0;
    return Optional.of(
        String.format(
                Locale.ROOT,
                "on average only %.1f of the %d workers were busy, as ",
                busy,
                setup.workers())
            + (quick
                ? "an evaluation is quicker than handing it to a worker; drop the workers"
                : cause(setup, busy)));
  }

  private static String cause(Setup setup, double busy) {
    int workers = setup.workers();
    String name = setup.algorithm();
    if (!setup.canGoWide()) {
      return name
          + " waits for the slowest point of each batch; use fewer workers, or auto, modular-pso or pso, which can take results as they arrive";
    }
    // A greater width is of no use to a run that has left most of its own unused.
    if (setup.width() == 1 || (setup.width() < workers && busy >= BUSY_ENOUGH * setup.width())) {
      return (setup.width() == 1
              ? "at width 1 the run waits for the slowest point of each batch"
              : "the run's width is " + setup.width())
          + "; add --width "
          + workers
          + " (in Java, width("
          + workers
          + ")) to take results as they arrive on all of them. The journal then repeats the run, but its seed alone does not";
    }
    return !setup.timed()
        ? name
            + " makes the most of a budget of evaluations by waiting for results; if time matters more, give --time and --evaluations unlimited (in Java, maxTime and unlimitedEvaluations)"
        : "much of the run went to waiting for its last evaluations, or to the algorithm's own work; run it for longer, or use fewer workers";
  }
}
