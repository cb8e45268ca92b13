package dev.psokit.auto.internal.model;

import dev.psokit.core.plugin.Search;
import dev.psokit.core.plugin.Structure.Kind;
import dev.psokit.numerics.internal.space.FreeVariables;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.stream.IntStream;

/**
 * Finds out whether a problem is a sum of functions of one variable each. If two points of such a
 * problem exchange some coordinates, the sum of their values stays the same. Round k exchanges the
 * variables whose index has bit k, so that some round parts any two. Most problems fail the first
 * round, which costs two evaluations.
 */
final class Crossings {
  // The test waits for base + perVariable D evaluations. Sooner, a search along the axes is no
  // better than the model, so the answer would be of no use.
  private static final int BASE_WAIT = 16;
  private static final int WAIT_PER_VARIABLE = 4;

  /** Two effects add up if their sum is right to within this share of the smaller. */
  private static final double TOLERANCE = 1e-6;

  @SuppressWarnings("ArrayRecordComponent") // Parents are never compared.
  private record Parent(double[] position, double fitness) {}

  private final FreeVariables free;
  private final Queue<Trial> waiting = new ArrayDeque<>();

  /** The first point with a value, and the best of the later ones. */
  private final List<Parent> parents = new ArrayList<>();

  private boolean mayBegin;
  private boolean separable;

  /** It tests only real variables with bounds, and without constraints. */
  Crossings(Search search) {
    free = new FreeVariables(search.box());
    mayBegin =
        !search.constrained()
            && free.count() > 1
            && IntStream.range(0, free.count())
                .allMatch(i -> search.structure().kind(free.coordinate(i)) == Kind.REAL);
  }

  /** Notes a result, which may become one of the two points. */
  void offer(double[] position, double fitness) {
    if (!mayBegin || fitness >= Search.FEASIBLE_LIMIT) {
      return;
    }
    if (parents.size() < 2) {
      parents.add(new Parent(position, fitness));
    } else if (fitness < parents.get(1).fitness) {
      parents.set(1, new Parent(position, fitness));
    }
  }

  /** The point that is due after so many evaluations, if any. */
  Optional<Trial> due(long evaluations) {
    if (mayBegin
        && parents.size() == 2
        && evaluations >= BASE_WAIT + (long) WAIT_PER_VARIABLE * free.count()) {
      mayBegin = false;
      beginRound(1);
    }
    return Optional.ofNullable(waiting.poll());
  }

  /** Whether every round has been passed. */
  boolean showSeparable() {
    return separable;
  }

  private void beginRound(int bit) {
    List<Double> changes = new ArrayList<>();
    for (int side = 0; side < 2; side++) {
      double[] child = parents.get(side).position.clone();
      for (int i = 0; i < free.count(); i++) {
        if ((i & bit) != 0) {
          child[free.coordinate(i)] = parents.get(1 - side).position[free.coordinate(i)];
        }
      }
      waiting.add(
          new Trial(
              child,
              response -> {
                changes.add(response.fitness() - parents.get(0).fitness);
                if (changes.size() == 2) {
                  endRound(bit, changes.get(0), changes.get(1));
                }
              }));
    }
  }

  private void endRound(int bit, double first, double second) {
    double both = parents.get(1).fitness - parents.get(0).fitness;
    if (Math.abs(both - first - second) < TOLERANCE * Math.min(Math.abs(first), Math.abs(second))) {
      separable = 2 * bit >= free.count();
      if (!separable) {
        beginRound(2 * bit);
      }
    }
  }
}
