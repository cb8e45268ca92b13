package dev.psokit.numerics.internal.local;

import dev.psokit.core.plugin.Search;
import dev.psokit.core.plugin.Structure;
import dev.psokit.core.plugin.Structure.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A change of one discrete variable by so many of its values. */
record Move(int coordinate, long levels) {
  /** Of a longer list of names, this many are drawn. */
  private static final int MOST_NAMES = 64;

  /** The coordinates of the discrete variables that have more than one value. */
  static int[] coordinates(Search search) {
    return IntStream.range(0, search.box().dimension())
        .filter(j -> Reals.isDiscrete(search, j) && search.structure().levels(j) > 1)
        .toArray();
  }

  /** The moves from a position to each next number and to each other name, in random order. */
  static List<Move> from(Search search, double[] position) {
    Structure structure = search.structure();
    List<Move> moves = new ArrayList<>();
    for (int j : coordinates(search)) {
      if (structure.kind(j) == Kind.ORDERED) {
        moves.addAll(inOneDirection(structure, j, position[j], -1, 1));
        moves.addAll(inOneDirection(structure, j, position[j], 1, 1));
      } else {
        List<Move> names = inOneDirection(structure, j, position[j], -1, structure.levels(j));
        names.addAll(inOneDirection(structure, j, position[j], 1, structure.levels(j)));
        moves.addAll(drawn(search, names, MOST_NAMES));
      }
    }
    return drawn(search, moves, moves.size());
  }

  private static List<Move> inOneDirection(
      Structure structure, int j, double position, int sign, long most) {
    List<Move> moves = new ArrayList<>();
    double last = structure.move(j, position, 0);
    for (long levels = 1; levels <= most; levels++) {
      double next = structure.move(j, position, sign * levels);
      if (next == last) {
        break;
      }
      moves.add(new Move(j, sign * levels));
      last = next;
    }
    return moves;
  }

  private static List<Move> drawn(Search search, List<Move> moves, int most) {
    int[] order = IntStream.range(0, moves.size()).toArray();
    int count = Math.min(most, order.length);
    search.random().sample(order, 0, order.length, count);
    return IntStream.of(order).limit(count).mapToObj(moves::get).toList();
  }

  /** Makes the move so many times over, in place. It stops at the first and the last value. */
  void apply(Structure structure, double[] position, long times) {
    position[coordinate] = structure.move(coordinate, position[coordinate], times * levels);
  }
}
