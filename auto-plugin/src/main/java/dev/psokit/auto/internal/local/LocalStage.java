package dev.psokit.auto.internal.local;

import dev.psokit.auto.internal.portfolio.Stage;
import dev.psokit.auto.internal.portfolio.TrackedSearch;
import dev.psokit.core.plugin.Structure;
import dev.psokit.numerics.internal.local.LocalSolver;
import java.util.stream.IntStream;

/** Runs of the local solver: from the first point, then in turn near the best and afresh. */
final class LocalStage implements Stage {
  /** Beyond this many real variables the solver's own time counts, so its share falls. */
  private static final double CHEAP_REALS = 100;

  private static final long SHORT_RANGE = 1000;

  private final TrackedSearch search;
  private final LocalSolver solver;
  private final Starts starts;
  private final double[] first;
  private int runs;

  LocalStage(TrackedSearch search, Starts starts, double[] first) {
    this.search = search;
    this.starts = starts;
    this.first = first;
    solver = new LocalSolver(search);
  }

  /** Whether the problem has a structure that the solver can use. */
  boolean isOfUse() {
    return solver.movesIntegers() || (solver.reals() > 0 && (isFit() || search.constrained()));
  }

  /** Whether it has real variables, and so few that its own time does not count. */
  boolean isCheap() {
    return solver.reals() > 0 && solver.reals() <= CHEAP_REALS;
  }

  /** Its share of the run, beside the populations' weights. */
  double weight() {
    double weight = isFit() ? 16 : hasEquality() || hasShortRanges() ? 4 : 0.5;
    return weight / Math.pow(Math.max(1, solver.reals() / CHEAP_REALS), 2);
  }

  /** Whether it has discrete variables, and none has so many values that it is as good as real. */
  private boolean hasShortRanges() {
    return solver.movesIntegers()
        && IntStream.range(0, search.box().dimension())
            .mapToLong(search.structure()::levels)
            .allMatch(levels -> levels <= SHORT_RANGE || levels == Long.MAX_VALUE);
  }

  /** Populations can hardly follow one. */
  private boolean hasEquality() {
    Structure structure = search.structure();
    return IntStream.range(0, structure.constraints())
        .anyMatch(i -> structure.tolerance(i).isPresent());
  }

  private boolean isFit() {
    return search.structure().residuals() > 0;
  }

  /** It finds the bottom of any basin first, which says nothing about the landscape. */
  @Override
  public boolean mayLead() {
    return false;
  }

  @Override
  public void turn() {
    int run = ++runs;
    if (run == 1) {
      refine(first);
    } else if (run % 2 == 0) {
      runFrom(starts.near(search.best()));
    } else {
      runFrom(isFit() && run % 4 == 3 ? starts.small() : starts.fresh());
    }
  }

  /** Makes runs from a point of the box for as long as they gain, whatever else was found. */
  void refine(double[] start) {
    solver.refine(start, Double.POSITIVE_INFINITY);
  }

  /** Warns if its runs give reason to doubt the best point. */
  void review() {
    solver.review(search.bestFitness());
  }

  /** Makes a run from a point of the box, out of turn. */
  void runFrom(double[] start) {
    solver.refine(start, search.bestFitness());
  }
}
