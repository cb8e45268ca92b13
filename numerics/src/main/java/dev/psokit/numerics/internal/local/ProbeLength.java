package dev.psokit.numerics.internal.local;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/**
 * The step of finite differences, and whether they are central. It suits outputs that are printed
 * with few digits, and a solver that is stuck can ask for another.
 */
final class ProbeLength {
  /** A value with more significant digits than this is taken to be exact. */
  private static final int ROUNDED = 10;

  private static final int FLOAT_DIGITS = 7;
  private static final double SAFE_RESOLUTIONS = 2;
  private static final double FINE_RESOLUTIONS = 0.02;
  private static final MathContext ROUNDING = new MathContext(ROUNDED);

  /** In the order in which a run tries them. */
  private enum Mode {
    FORWARD(1e-8, 1),
    CENTRAL(1e-7, 1),
    FINE(1e-8, 0.1),
    /** For outputs that are rough, or rounded in a way that their digits do not show. */
    COARSE(1e-3, 1);

    final double exactLength;
    final double roundedFactor;

    Mode(double exactLength, double roundedFactor) {
      this.exactLength = exactLength;
      this.roundedFactor = roundedFactor;
    }
  }

  private Mode mode = Mode.FORWARD;
  private int digits;

  ProbeLength(Point start) {
    saw(List.of(start));
  }

  /** Notes how many digits the objective had in a batch. */
  void saw(List<Point> batch) {
    digits = 0;
    for (int i = 0; i < batch.size() && digits <= ROUNDED; i++) {
      double value = batch.get(i).objective();
      digits = Math.max(digits, Double.isFinite(value) ? digits(value) : 0);
    }
  }

  /** The significant decimal digits of a value, or one more than count as rounded. */
  static int digits(double value) {
    BigDecimal rounded = new BigDecimal(value, ROUNDING);
    int digits =
        rounded.doubleValue() == value ? rounded.stripTrailingZeros().precision() : ROUNDED + 1;
    return (float) value == value ? Math.min(digits, FLOAT_DIGITS) : digits;
  }

  boolean central() {
    return mode != Mode.FORWARD || rounded();
  }

  double length() {
    return rounded()
        ? mode.roundedFactor * 0.1 * Math.pow(10, (1 - Math.max(5, digits)) / 3.0)
        : mode.exactLength;
  }

  /**
   * The shortest step, in a variable's resolutions. The fine step tries whether a program prints
   * more digits than its resolution allows for.
   */
  double resolutions() {
    return mode == Mode.FINE ? FINE_RESOLUTIONS : SAFE_RESOLUTIONS;
  }

  private boolean rounded() {
    return digits > 0 && digits <= ROUNDED;
  }

  /** Goes on to central differences, or from those to a shorter step, if that is still to do. */
  boolean sharpen() {
    boolean sharpens = mode == Mode.FORWARD || mode == Mode.CENTRAL;
    if (sharpens) {
      mode = central() ? Mode.FINE : Mode.CENTRAL;
    }
    return sharpens;
  }

  /** Goes to the longest step, unless the step is long already. */
  boolean lengthen() {
    boolean lengthens = mode != Mode.COARSE && !rounded();
    mode = lengthens ? Mode.COARSE : mode;
    return lengthens;
  }

  /** Goes back to the first kind of differences. */
  void restart() {
    mode = Mode.FORWARD;
  }
}
