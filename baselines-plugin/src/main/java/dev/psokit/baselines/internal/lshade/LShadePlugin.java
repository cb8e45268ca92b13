package dev.psokit.baselines.internal.lshade;

import dev.psokit.baselines.internal.Rival;
import dev.psokit.core.plugin.Box;
import dev.psokit.core.plugin.Parameter;
import dev.psokit.core.plugin.Search;
import dev.psokit.core.plugin.Settings;
import dev.psokit.numerics.internal.lshade.LShade;

/** The algorithm {@code l-shade}. */
public final class LShadePlugin extends Rival {
  private static final Parameter<Double> POPULATION_FACTOR =
      ShadeParameters.populationFactor(18, "variable");
  private static final ShadeParameters TUNING =
      new ShadeParameters(LShade.PUBLISHED, "Share of the best members that lead, p");

  public LShadePlugin() {
    super(
        "l-shade",
        "Differential evolution with a success history and a shrinking population",
        "R. Tanabe, A. Fukunaga, Improving the search performance of SHADE using linear"
            + " population size reduction, IEEE CEC 2014, pp. 1658-1665",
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
    LShade run = new LShade(search, initialSize(settings, search.box()), TUNING.in(settings));
    search.watchPopulation(run::members);
    while (search.nextIteration()) {
      run.generation();
      run.shrink(search.progress());
    }
  }

  private static int initialSize(Settings settings, Box box) {
    return ShadeParameters.initialSize(settings.get(POPULATION_FACTOR) * box.dimension());
  }
}
