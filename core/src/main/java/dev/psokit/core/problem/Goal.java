package dev.psokit.core.problem;

/** Whether a problem's own values are better when smaller or when larger. */
public enum Goal {
  /** Smaller is better. */
  MINIMIZE,
  /** Larger is better. */
  MAXIMIZE;

  /** Converts between the problem's own sign and the minimised one, in either direction. */
  public double signed(double value) {
    return this == MINIMIZE ? value : -value;
  }
}
