package dev.psokit.core.swarm;

/** Sorts indices by fitness, best first and ties by index, without allocating. */
public final class Ranking {
  private static final int INSERTION_LIMIT = 16;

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
    for (int i = 0; i < count; i++) {
      order[i] = i;
    }
    mergeSort(values, 0, count);
    return order;
  }

  private void mergeSort(double[] values, int from, int to) {
    if (to - from <= INSERTION_LIMIT) {
      insertionSort(values, from, to);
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

  private void insertionSort(double[] values, int from, int to) {
    for (int i = from + 1; i < to; i++) {
      int item = order[i];
      int place = i;
      for (; place > from && values[order[place - 1]] > values[item]; place--) {
        order[place] = order[place - 1];
      }
      order[place] = item;
    }
  }
}
