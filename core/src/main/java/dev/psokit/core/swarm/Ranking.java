package dev.psokit.core.swarm;

import java.util.Arrays;

/** Sorts indices by fitness, best first and ties by index, without allocating. */
public final class Ranking {
  private static final int COUNTING_LIMIT = 32;

  private final double[] fitness;
  private final int[] order;
  private final int[] scratch;

  /** A ranking of up to this many items. */
  public Ranking(int capacity) {
    fitness = new double[capacity];
    order = new int[capacity];
    scratch = new int[capacity];
  }

  /** Ranks a swarm by the fitness of its current positions. See {@link #sort(double[], int)}. */
  public int[] sort(Swarm swarm) {
    for (int i = 0; i < swarm.size(); i++) {
      fitness[i] = swarm.particle(i).fitness();
    }
    return sort(fitness, swarm.size());
  }

  /** Ranks the first {@code count} values, none NaN, into an array that the next call reuses. */
  public int[] sort(double[] values, int count) {
    mergeSort(values, 0, count);
    return order;
  }

  private void mergeSort(double[] values, int from, int to) {
    if (to - from <= COUNTING_LIMIT) {
      countingSort(values, from, to);
      return;
    }
    int middle = (from + to) >>> 1;
    mergeSort(values, from, middle);
    mergeSort(values, middle, to);
    System.arraycopy(order, from, scratch, from, middle - from);
    int left = from;
    int right = middle;
    for (int place = from; left < middle; place++) {
      boolean takeRight = right < to && values[order[right]] < values[scratch[left]];
      order[place] = takeRight ? order[right++] : scratch[left++];
    }
  }

  /** Places each item by counting those before it, which has no branch to mispredict. */
  private void countingSort(double[] values, int from, int to) {
    Arrays.fill(scratch, from, to, from);
    for (int i = from; i < to; i++) {
      double value = values[i];
      int place = scratch[i];
      for (int j = i + 1; j < to; j++) {
        int before = values[j] < value ? 1 : 0;
        place += before;
        scratch[j] += 1 - before;
      }
      order[place] = i;
    }
  }
}
