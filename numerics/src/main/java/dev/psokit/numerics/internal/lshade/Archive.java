package dev.psokit.numerics.internal.lshade;

import dev.psokit.core.plugin.RandomStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Parents that lost to their trials, kept as ends of difference vectors. */
final class Archive {
  private final List<double[]> points = new ArrayList<>();
  private final RandomStream random;
  private long capacity;

  Archive(RandomStream random) {
    this.random = random;
  }

  int size() {
    return points.size();
  }

  double[] get(int index) {
    return points.get(index);
  }

  /** Stores a copy, over a random entry once the archive is full. */
  void add(double[] point) {
    if (points.size() < capacity) {
      points.add(point.clone());
    } else if (capacity > 0) {
      System.arraycopy(point, 0, points.get(random.nextInt(points.size())), 0, point.length);
    }
  }

  /** Sets the capacity, and drops random entries down to it. */
  void dropAtRandom(long most) {
    capacity = most;
    while (points.size() > capacity) {
      Collections.swap(points, random.nextInt(points.size()), points.size() - 1);
      points.remove(points.size() - 1);
    }
  }

  /** Sets the capacity, and drops the entries beyond it. */
  void cut(long most) {
    capacity = most;
    while (points.size() > capacity) {
      points.remove(points.size() - 1);
    }
  }
}
