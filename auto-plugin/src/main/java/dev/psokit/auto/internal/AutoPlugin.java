package dev.psokit.auto.internal;

import dev.psokit.auto.internal.plan.AutoPlan;
import dev.psokit.auto.internal.portfolio.TrackedSearch;
import dev.psokit.auto.internal.stages.Stages;
import dev.psokit.auto.internal.stages.Variant;
import dev.psokit.core.plugin.AlgorithmPlugin;
import dev.psokit.core.plugin.Parameter;
import dev.psokit.core.plugin.Search;
import dev.psokit.core.plugin.Settings;
import dev.psokit.numerics.internal.cmaes.CmaEs;
import dev.psokit.numerics.internal.space.UnitCube;
import java.util.List;

/** The algorithm {@code auto}: it chooses a plan by the kind of problem. */
public final class AutoPlugin implements AlgorithmPlugin {
  /** The parameter {@code diagonal-from}. */
  public static final Parameter<Integer> DIAGONAL_FROM = CmaEs.DIAGONAL_FROM;

  private static final Parameter<Variant> VARIANT =
      Parameter.choice("variant", Variant.FULL, "A stage to leave out, for an ablation").notTuned();

  @Override
  public String name() {
    return "auto";
  }

  @Override
  public String summary() {
    return "The default: a portfolio of CMA-ES, differential evolution and local solvers (not a swarm)";
  }

  @Override
  public int revision() {
    return 3;
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(DIAGONAL_FROM, VARIANT);
  }

  @Override
  public boolean evaluatesInBatches() {
    return true;
  }

  @Override
  public boolean followsEqualities() {
    return true;
  }

  @Override
  public boolean testsForNoise() {
    return true;
  }

  @Override
  public void search(Search search, Settings settings) {
    TrackedSearch tracked = new TrackedSearch(search);
    UnitCube cube = new UnitCube(tracked);
    search.watchPopulation(cube::lastBatch);
    boolean diagonal = cube.dimension() >= settings.get(DIAGONAL_FROM);
    AutoPlan.run(new Stages(tracked, cube, settings.get(VARIANT), diagonal));
  }
}
