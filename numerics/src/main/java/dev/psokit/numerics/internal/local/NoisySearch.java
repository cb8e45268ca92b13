package dev.psokit.numerics.internal.local;

import dev.psokit.core.plugin.Search;
import dev.psokit.numerics.internal.space.UnitCube;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * The search for the best expected value: one long run of CMA-ES, and ever rarer contests between
 * its result and other candidates. It recommends each winner, and moves to one that lies elsewhere.
 */
public final class NoisySearch {
  private static final double FIRST_STEP = 0.2;

  /** A run widens a step that is too short, but one that is too long loses the place. */
  private static final double NEAR_STEP = 1e-3;

  private static final int FIRST_CONTEST_PER_VARIABLE = 10;
  private static final double CONTEST_GROWTH = 1.5;
  private static final double CONTEST_SHARE = 0.02;

  /** A contest has a neighbour in the discrete variables for so many of its evaluations. */
  private static final int EVALUATIONS_PER_NEIGHBOUR = 4;

  private final Search search;
  private final UnitCube cube;
  private final boolean diagonal;
  private final Supplier<double[]> luckiest;
  private final Projection projection;
  private NoisyRun run;
  private double[] champion;
  private double nextContest;

  /**
   * Begins at the point of the box that has drawn the best value.
   *
   * @param diagonal whether CMA-ES learns only the scales of the variables
   * @param luckiest gives that point, which other searches may change
   */
  public NoisySearch(Search search, UnitCube cube, boolean diagonal, Supplier<double[]> luckiest) {
    this.search = search;
    this.cube = cube;
    this.diagonal = diagonal;
    this.luckiest = luckiest;
    projection = new Projection(search);
    champion = luckiest.get();
    run = launch(FIRST_STEP);
    nextContest = (double) FIRST_CONTEST_PER_VARIABLE * cube.dimension();
  }

  /** Makes one generation, and holds a contest if one is due. */
  public void advance() {
    if (run.isOver()) {
      run = launch(NEAR_STEP);
    }
    run.generation();
    if (search.evaluations() >= nextContest) {
      decide((long) (CONTEST_SHARE * nextContest));
      nextContest = CONTEST_GROWTH * search.evaluations();
    }
  }

  /** How unsure it is of a variable at most, as a share of that variable's range. */
  public double blur() {
    return run.blur();
  }

  /** Recommends the best of the candidates, judged in about so many evaluations. */
  public void decide(long evaluations) {
    double[] favourite = projection.nearest(run.average());
    List<double[]> entries = new ArrayList<>();
    entries.addAll(List.of(favourite, projection.nearest(run.mean()), champion));
    int elsewhere = entries.size();
    entries.add(luckiest.get());
    Move.from(search, favourite).stream()
        .limit(evaluations / EVALUATIONS_PER_NEIGHBOUR)
        .forEach(
            move -> {
              double[] neighbour = favourite.clone();
              move.apply(search.structure(), neighbour, 1);
              entries.add(neighbour);
            });
    int winner = new Contest(search).winner(entries, evaluations);
    champion = entries.get(winner);
    search.recommend(champion);
    if (winner >= elsewhere && !run.reaches(champion)) {
      run = launch(NEAR_STEP);
    }
  }

  private NoisyRun launch(double step) {
    return new NoisyRun(search, cube, projection, cube.fromBox(champion), step, diagonal);
  }
}
