package dev.psokit.core.internal.run;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.journal.Journal;
import dev.psokit.core.plugin.AlgorithmPlugin;
import dev.psokit.core.plugin.Settings;
import dev.psokit.core.plugin.Update;
import dev.psokit.core.plugin.WideAlgorithm;
import java.util.OptionalInt;

/** Decides a run's width: the most points that it has in flight. */
public final class Width {
  private Width() {}

  static boolean isPossible(AlgorithmPlugin plugin, Settings settings) {
    return plugin instanceof WideAlgorithm wide && wide.goesWide(settings);
  }

  /**
   * The width of a plan that has none yet, or a refusal of the one that was asked for.
   *
   * @param asked the user's width, or 0
   * @param seeded whether the user gave a seed, which must then repeat the run
   */
  public static int of(RunPlan plan, int asked, boolean seeded) {
    boolean possible = isPossible(plan.plugin(), plan.settings());
    boolean ordered = plan.settings().isGiven(Update.PARAMETER);
    if (asked > 1 && !possible) {
      throw new InvalidInputException(
          plan.plugin().name()
              + (plan.plugin() instanceof WideAlgorithm ? " with these settings" : "")
              + " cannot take results as they arrive, so its width is 1; give workers instead, or use auto, modular-pso or pso");
    }
    if (asked > 1 && ordered) {
      throw new InvalidInputException(
          "update fixes the order of the results, which a run of width "
              + asked
              + " takes as they arrive; drop one of the two");
    }
    if (asked > 0 || !possible || ordered) {
      return Math.max(1, asked);
    }
    int workers = plan.workers() == null ? 0 : plan.workers().count();
    OptionalInt stored =
        plan.journal() == null
            ? OptionalInt.empty()
            : Journal.widthOf(plan.journal(), plan.plugin());
    boolean slow = plan.space().isExpensive() || plan.stops().followsClock();
    int usual = slow && !seeded ? Math.max(1, workers) : 1;
    int width = stored.orElse(usual);
    if (width < workers && (width > 1 || usual > 1)) {
      plan.notices()
          .accept(
              "the run goes on at the journal's width of "
                  + width
                  + ", so some of the "
                  + workers
                  + " workers may stay idle; --width "
                  + workers
                  + " would use them all, but go on from the journal's best points only");
    }
    return width;
  }
}
