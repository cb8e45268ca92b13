package dev.psokit.baselines.internal.lshade;

import dev.psokit.baselines.internal.Rival;
import dev.psokit.core.plugin.Box;
import dev.psokit.core.plugin.Parameter;
import dev.psokit.core.plugin.Search;
import dev.psokit.core.plugin.Settings;
import dev.psokit.numerics.internal.lshade.LSrtde;
import java.util.List;

/** The algorithm {@code l-srtde}. */
public final class LSrtdePlugin extends Rival {
  private static final Parameter<Double> POPULATION_FACTOR =
      ShadeParameters.populationFactor(20, "variable");
  private static final Parameter<Integer> MEMORY_SLOTS =
      ShadeParameters.memorySlots(LSrtde.MEMORY_SIZE);

  public LSrtdePlugin() {
    super(
        "l-srtde",
        "Differential evolution steered by its success rate; winner of CEC 2024",
        "V. Stanovov, E. Semenkin, Success rate-based adaptive differential evolution L-SRTDE"
            + " for CEC 2024 competition, IEEE CEC 2024",
        List.of(POPULATION_FACTOR, MEMORY_SLOTS));
  }

  @Override
  public void check(Settings settings, Box box) {
    ShadeParameters.checkSize(name(), initialSize(settings, box), box);
  }

  @Override
  public void search(Search search, Settings settings) {
    int size = initialSize(settings, search.box());
    LSrtde run = new LSrtde(search, size, settings.get(MEMORY_SLOTS), 1);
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
