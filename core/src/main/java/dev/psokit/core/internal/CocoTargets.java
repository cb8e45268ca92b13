package dev.psokit.core.internal;

/** The errors whose share reached is the score of the COCO benchmarking platform. */
public final class CocoTargets {
  /** How many there are: five to each power of ten, from 100 down to 1e-8. */
  public static final int COUNT = 51;

  private CocoTargets() {}

  /** The target of this index, from 0. */
  public static double at(int index) {
    return Math.pow(10, 2 - index / 5.0);
  }
}
