package dev.psokit.auto.internal.stages;

import dev.psokit.auto.internal.portfolio.Stage;
import dev.psokit.auto.internal.portfolio.TrackedSearch;
import dev.psokit.numerics.internal.lshade.LShade;
import dev.psokit.numerics.internal.space.UnitCube;
import java.util.function.Consumer;

/** For constraints: whole runs of L-SHADE, each twice as long as the one before. */
final class LShadeStage implements Stage {
  private static final int FIRST_LENGTH_PER_VARIABLE = 1000;
  private static final int FIRST_MEMBERS = 60;
  private static final int FEWEST_MEMBERS = 10;
  private static final int MOST_MEMBERS_PER_VARIABLE = 18;

  /** Follows the narrow wedge between active constraints better than the published constants. */
  private static final LShade.Tuning TUNING = new LShade.Tuning(6, 0.25, 1);

  private final TrackedSearch search;
  private final UnitCube cube;
  private final Consumer<double[]> afterRun;
  private double growth = 1;

  LShadeStage(TrackedSearch search, UnitCube cube, Consumer<double[]> afterRun) {
    this.search = search;
    this.cube = cube;
    this.afterRun = afterRun;
  }

  @Override
  public void turn() {
    long before = search.asked();
    double length = growth * FIRST_LENGTH_PER_VARIABLE * cube.dimension();
    int most = Math.min(MOST_MEMBERS_PER_VARIABLE * cube.dimension(), cube.largestBatch());
    int members = (int) Math.max(FEWEST_MEMBERS, Math.min(most, growth * FIRST_MEMBERS));
    growth *= 2;
    search.nextIteration();
    LShade run = new LShade(search, members, TUNING);
    search.watchPopulation(run::members);
    double progress = 0;
    while (progress < 1 && run.fitness(0) < run.fitness(run.members().size() - 1)) {
      search.nextIteration();
      run.generation();
      progress = (double) (search.asked() - before) / length;
      run.shrink(progress);
    }
    search.watchPopulation(cube::lastBatch);
    afterRun.accept(run.members().get(0).clone());
  }
}
