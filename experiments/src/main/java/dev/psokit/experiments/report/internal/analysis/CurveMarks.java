package dev.psokit.experiments.report.internal.analysis;

import java.util.Arrays;
import java.util.stream.LongStream;

/** The evaluations at which every curve is sampled: round numbers, 16 to a power of ten. */
public final class CurveMarks {
  private static final long[] STEPS = {
    10, 12, 14, 16, 18, 20, 25, 30, 35, 40, 45, 50, 60, 70, 80, 90
  };
  private static final long[] MARKS =
      LongStream.concat(
              LongStream.of(1, 2, 3, 5, 7),
              LongStream.iterate(1, power -> power * 10)
                  .limit(18)
                  .flatMap(power -> Arrays.stream(STEPS).map(step -> step * power)))
          .toArray();

  private CurveMarks() {}

  /** The marks up to the first that is not below these evaluations. */
  public static long[] covering(long evaluations) {
    return Arrays.copyOf(MARKS, index(evaluations) + 1);
  }

  /** The place of the first mark that is not below these evaluations. */
  static int index(long evaluations) {
    int found = Arrays.binarySearch(MARKS, evaluations);
    return found >= 0 ? found : -found - 1;
  }

  /** A curve's value at a place; past its end, its last value. */
  static double at(double[] curve, int index) {
    return curve[Math.min(index, curve.length - 1)];
  }
}
