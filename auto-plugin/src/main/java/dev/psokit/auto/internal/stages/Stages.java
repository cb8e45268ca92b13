package dev.psokit.auto.internal.stages;

import dev.psokit.auto.internal.portfolio.Portfolio;
import dev.psokit.auto.internal.portfolio.Shares;
import dev.psokit.auto.internal.portfolio.Stage;
import dev.psokit.auto.internal.portfolio.TrackedSearch;
import dev.psokit.numerics.internal.space.UnitCube;
import java.util.function.Consumer;

/**
 * What the stages of one run have in common, and the populations that every plan uses.
 *
 * @param search the run, through which every stage must evaluate
 * @param diagonal whether CMA-ES learns only the scales of the variables
 */
public record Stages(TrackedSearch search, UnitCube cube, Variant variant, boolean diagonal) {
  /** Whether the variant has local methods. */
  public boolean descends() {
    return variant != Variant.NO_DESCENT;
  }

  /**
   * Adds the population stages, in the order in which they win ties.
   *
   * @param finish follows each turn of smoothing and of the block evolution
   * @param afterRun gets the best point, in the box, of each finished run of CMA-ES and L-SHADE
   */
  public void addPopulations(
      Portfolio portfolio, Opening opening, Finish finish, Consumer<double[]> afterRun) {
    if (search.constrained() && variant != Variant.NO_L_SHADE) {
      Stage lShade = new LShadeStage(search, cube, afterRun);
      portfolio.add(lShade, Shares.L_SHADE);
      portfolio.lead(lShade);
    }
    if (!search.constrained() && variant != Variant.NO_SMOOTHING) {
      portfolio.add(new Smoothing(search, cube, finish), Shares.SMOOTHING);
    }
    if (variant != Variant.NO_GROWING_CMA) {
      portfolio.add(CmaStage.growing(this, opening, afterRun), Shares.GROWING_CMA);
    }
    if (variant != Variant.NO_LOCAL_CMA) {
      portfolio.add(CmaStage.local(this, afterRun), Shares.LOCAL_CMA);
    }
    if (!search.constrained() && variant != Variant.NO_BLOCK_DE) {
      portfolio.add(
          new BlockDe(search, cube, finish),
          opening.separable() ? Shares.SEPARABLE_BLOCK_DE : Shares.BLOCK_DE);
    }
  }
}
