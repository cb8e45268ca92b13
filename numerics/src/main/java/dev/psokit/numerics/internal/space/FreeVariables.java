package dev.psokit.numerics.internal.space;

import dev.psokit.core.plugin.Box;
import java.util.stream.IntStream;

/** The coordinates of a box whose bounds differ. There may be none. Immutable. */
public final class FreeVariables {
  private final int[] coordinates;

  /** Those of this box. */
  public FreeVariables(Box box) {
    coordinates = IntStream.range(0, box.dimension()).filter(j -> box.width(j) > 0).toArray();
  }

  /** How many there are. */
  public int count() {
    return coordinates.length;
  }

  /** The coordinate in the box of the free variable at this place. */
  public int coordinate(int place) {
    return coordinates[place];
  }

  /** Copies the free coordinates of a point into a shorter array. */
  public void gather(double[] point, double[] part) {
    for (int i = 0; i < coordinates.length; i++) {
      part[i] = point[coordinates[i]];
    }
  }

  /** Copies them back, and leaves the point's other coordinates as they are. */
  public void scatter(double[] part, double[] point) {
    for (int i = 0; i < coordinates.length; i++) {
      point[coordinates[i]] = part[i];
    }
  }
}
