package dev.psokit.baselines.internal.lshade;

import dev.psokit.baselines.internal.Rival;
import dev.psokit.core.plugin.Box;
import dev.psokit.core.plugin.Parameter;
import dev.psokit.core.plugin.Search;
import dev.psokit.core.plugin.Settings;
import dev.psokit.numerics.internal.lshade.Jso;

/** The algorithm {@code jso}. */
public final class JsoPlugin extends Rival {
  private static final Parameter<Double> POPULATION_FACTOR =
      ShadeParameters.populationFactor(25, "sqrt(D) ln(D)");
  private static final ShadeParameters TUNING =
      new ShadeParameters(
          Jso.PUBLISHED, "Share of the best members that lead at first; it falls by half");

  public JsoPlugin() {
    super(
        "jso",
        "L-SHADE with schedules for its mutation and crossover; second at CEC 2017",
        "J. Brest, M. Sepesy Maucec, B. Boskovic, Single objective real-parameter optimization:"
            + " algorithm jSO, IEEE CEC 2017, pp. 1311-1318",
        TUNING.after(POPULATION_FACTOR));
  }

  @Override
  public boolean evaluatesInBatches() {
    return true;
  }

  @Override
  public void check(Settings settings, Box box) {
    ShadeParameters.checkSize(name(), initialSize(settings, box), box);
  }

  @Override
  public void search(Search search, Settings settings) {
    Jso run = new Jso(search, initialSize(settings, search.box()), TUNING.in(settings));
    search.watchPopulation(run::members);
    while (search.nextIteration()) {
      run.generation(search.completedProgress());
      run.shrink(search.progress());
    }
  }

  private static int initialSize(Settings settings, Box box) {
    int dimension = box.dimension();
    return ShadeParameters.initialSize(
        settings.get(POPULATION_FACTOR) * Math.sqrt(dimension) * Math.log(dimension));
  }
}
