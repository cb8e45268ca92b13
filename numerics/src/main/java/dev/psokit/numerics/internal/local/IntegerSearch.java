package dev.psokit.numerics.internal.local;

import dev.psokit.core.internal.PointKey;
import dev.psokit.core.plugin.Search;
import dev.psokit.core.plugin.Structure.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.BiFunction;

/**
 * Local search over the discrete variables, by single moves and then by the most promising pairs.
 * Each assignment is <em>settled</em>, by solving for the real variables, and remembered.
 */
final class IntegerSearch {
  private static final int PAIRS_PER_VARIABLE = 4;

  /** A run may make this many sweeps, and one more for each variable. */
  private static final int FEWEST_SWEEPS = 5;

  /** The most numbers that are remembered, and that are worked out to rank the pairs. */
  private static final long MEMORY = 2_000_000;

  private static final long PAIR_WORK = 20_000_000;

  private final Search search;
  private final ConstraintRows rows;
  private final int[] coordinates;
  private final BiFunction<Point, Double, Point> settler;
  private final Map<PointKey, Point> settled = new HashMap<>();

  private record Neighbour(Move move, Point point) {}

  private record Pair(List<Move> moves, double violation, double objective) {
    static final Comparator<Pair> BEST_FIRST =
        Comparator.comparingDouble(Pair::violation).thenComparingDouble(Pair::objective);
  }

  /** The settler takes a start and the fitness to beat, and returns its best point. */
  IntegerSearch(Search search, ConstraintRows rows, BiFunction<Point, Double, Point> settler) {
    this.search = search;
    this.rows = rows;
    this.settler = settler;
    coordinates = Move.coordinates(search);
  }

  /** Makes one run. Only its first assignment is settled even if it has been before. */
  Point solve(Point start) {
    Point current = remember(settler.apply(start, Double.POSITIVE_INFINITY));
    // In a narrow valley single moves gain for ever, and populations do better.
    for (int sweeps = 0; sweeps < FEWEST_SWEEPS + coordinates.length; sweeps++) {
      search.nextIteration();
      Point before = current;
      List<Neighbour> neighbours = new ArrayList<>();
      for (Move move : Move.from(search, current.position())) {
        if (hasMoved(before, current, move.coordinate())) {
          continue;
        }
        Point neighbour = settle(current, List.of(move), 1);
        if (neighbour.fitness() < current.fitness()) {
          current = pursue(neighbour, List.of(move));
        } else if ((neighbour.hasValues() || rows.forbid(neighbour))
            && hasRoom(neighbours.size(), neighbour)) {
          neighbours.add(new Neighbour(move, neighbour));
        }
      }
      if (current.fitness() == before.fitness()) {
        current = tryPairs(current, neighbours);
      }
      if (current.fitness() == before.fitness()) {
        break;
      }
    }
    return current;
  }

  private static boolean hasMoved(Point before, Point after, int coordinate) {
    return before.position()[coordinate] != after.position()[coordinate];
  }

  /** Repeats moves that improved, with steps that double while that improves, and then halve. */
  private Point pursue(Point improved, List<Move> moves) {
    if (moves.stream().anyMatch(m -> search.structure().kind(m.coordinate()) == Kind.UNORDERED)) {
      return improved;
    }
    Point best = improved;
    long times = 1;
    Point before;
    do {
      before = best;
      times *= 2;
      best = best.orBetter(settle(best, moves, times));
    } while (best.fitness() < before.fitness() && times < 1L << 53);
    for (times /= 2; times > 1; times /= 2) {
      best = best.orBetter(settle(best, moves, times)).orBetter(settle(best, moves, -times));
    }
    return best;
  }

  private Point tryPairs(Point current, List<Neighbour> neighbours) {
    for (Pair pair : promisingPairs(current, neighbours)) {
      Point next = settle(current, pair.moves(), 1);
      if (next.fitness() < current.fitness()) {
        return pursue(next, pair.moves());
      }
    }
    return current;
  }

  /** Predicts each output of a pair as first + second − current. */
  private List<Pair> promisingPairs(Point current, List<Neighbour> neighbours) {
    double[] outputs = new double[1 + search.structure().constraints()];
    int count = (int) Math.min(neighbours.size(), Math.sqrt(2.0 * PAIR_WORK / outputs.length));
    PriorityQueue<Pair> kept = new PriorityQueue<>(Pair.BEST_FIRST.reversed());
    for (int i = 0; i < count; i++) {
      Neighbour first = neighbours.get(i);
      for (Neighbour second : neighbours.subList(0, i)) {
        if (first.move().coordinate() != second.move().coordinate()) {
          Arrays.setAll(
              outputs,
              o -> first.point().outputs()[o] + second.point().outputs()[o] - current.outputs()[o]);
          kept.add(
              new Pair(List.of(first.move(), second.move()), rows.violation(outputs), outputs[0]));
          if (kept.size() > PAIRS_PER_VARIABLE * coordinates.length) {
            kept.remove();
          }
        }
      }
    }
    return kept.stream().sorted(Pair.BEST_FIRST).toList();
  }

  private Point settle(Point from, List<Move> moves, long times) {
    double[] position = from.position().clone();
    moves.forEach(move -> move.apply(search.structure(), position, times));
    Point known = settled.get(assignment(position));
    return known != null
        ? known
        : remember(settler.apply(Point.evaluate(search, position), from.fitness()));
  }

  private Point remember(Point point) {
    if (!hasRoom(settled.size(), point)) {
      settled.clear();
    }
    return settled.merge(assignment(point.position()), point, Point::orBetter);
  }

  private static boolean hasRoom(long points, Point like) {
    return points * (2L * like.position().length + like.outputs().length + 30) < MEMORY;
  }

  private PointKey assignment(double[] position) {
    double[] values = new double[coordinates.length];
    Arrays.setAll(
        values, i -> search.structure().move(coordinates[i], position[coordinates[i]], 0));
    return new PointKey(values);
  }
}
