package dev.psokit.baselines.internal.lshade;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.Limits;
import dev.psokit.core.plugin.AlgorithmPlugin;
import dev.psokit.core.plugin.Box;
import dev.psokit.core.plugin.Parameter;
import dev.psokit.core.plugin.Search;
import dev.psokit.core.plugin.Settings;
import dev.psokit.numerics.internal.lshade.LShade;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The algorithm {@code l-shade}. */
public final class LShadePlugin implements AlgorithmPlugin {
  private static final LShade.Tuning PUBLISHED = LShade.Tuning.published(LShade.Credit.GAIN);
  private static final Parameter<Double> POPULATION_FACTOR =
      Parameter.real(
          "population-factor",
          18,
          0.001,
          10_000,
          "First population per variable; at least 4 in all");
  private static final Parameter<Integer> MEMORY_SLOTS =
      Parameter.integer(
          "memory-slots", PUBLISHED.memorySize(), 1, 10_000, "Length of the success history, H");
  private static final Parameter<Double> ELITE_SHARE =
      Parameter.real(
          "elite-share", PUBLISHED.eliteShare(), 0, 1, "Share of the best members that lead, p");
  private static final Parameter<Double> ARCHIVE_RATE =
      Parameter.real("archive-rate", PUBLISHED.archiveRate(), 0, 10, "Archive size per member");

  @Override
  public String name() {
    return "l-shade";
  }

  @Override
  public String summary() {
    return "Differential evolution with a success history and a shrinking population";
  }

  @Override
  public Optional<String> citation() {
    return Optional.of(
        "R. Tanabe, A. Fukunaga, Improving the search performance of SHADE using linear"
            + " population size reduction, IEEE CEC 2014, pp. 1658-1665");
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(POPULATION_FACTOR, MEMORY_SLOTS, ELITE_SHARE, ARCHIVE_RATE);
  }

  @Override
  public boolean evaluatesInBatches() {
    return true;
  }

  @Override
  public void check(Settings settings, Box box) {
    long most = Math.min(Limits.POPULATION, Limits.POPULATION_TIMES_DIMENSION / box.dimension());
    int size = initialSize(settings, box);
    if (size > most) {
      throw new InvalidInputException(
          String.format(
              Locale.ROOT,
              "l-shade can hold %,d members of %,d variables, not %,d; lower population-factor",
              most,
              box.dimension(),
              size));
    }
  }

  @Override
  public void search(Search search, Settings settings) {
    LShade.Tuning tuning =
        new LShade.Tuning(
            settings.get(MEMORY_SLOTS),
            settings.get(ELITE_SHARE),
            settings.get(ARCHIVE_RATE),
            PUBLISHED.credit());
    LShade run = new LShade(search, initialSize(settings, search.box()), tuning);
    search.watchPopulation(run::members);
    while (search.nextIteration()) {
      run.generation();
      run.shrink(search.progress());
    }
  }

  private static int initialSize(Settings settings, Box box) {
    return (int)
        Math.max(LShade.FINAL_SIZE, Math.round(settings.get(POPULATION_FACTOR) * box.dimension()));
  }
}
