package dev.psokit.dmpsorh;

import dev.psokit.core.plugin.RandomStream;
import dev.psokit.core.swarm.Ranking;
import dev.psokit.core.swarm.Swarm;
import java.util.Arrays;

/** The three dynamic groups. Until the first split, every particle is far. */
final class Groups {
  /** How near a particle is to the best, by the fitness of its position. */
  enum Group {
    NEAR,
    MIDDLE,
    FAR
  }

  private final RandomStream random;
  private final Ranking ranking;
  private final Group[] groupOf;

  Groups(RandomStream random, int size) {
    this.random = random;
    this.ranking = new Ranking(size);
    this.groupOf = new Group[size];
    Arrays.fill(groupOf, Group.FAR);
  }

  /** A sixth of the swarm from each half is the middle; the halves' rests are near and far. */
  void split(Swarm swarm) {
    int[] order = ranking.sort(swarm);
    int half = order.length / 2;
    int drawn = (int) Math.round(order.length / 6.0);
    assign(order, 0, half, drawn, Group.NEAR);
    assign(order, half, order.length, drawn, Group.FAR);
  }

  private void assign(int[] order, int from, int to, int drawn, Group rest) {
    random.sample(order, from, to, drawn);
    for (int rank = from; rank < to; rank++) {
      groupOf[order[rank]] = rank < from + drawn ? Group.MIDDLE : rest;
    }
  }

  Group of(int index) {
    return groupOf[index];
  }
}
