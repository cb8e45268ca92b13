package dev.psokit.experiments.bias.internal;

/** Two places of the optimum, whose errors are divided. */
public enum Contrast {
  /** Kudela's ratio. */
  RANDOM_TO_CENTER(Placement.RANDOM, Placement.CENTER, "random / centre"),
  RANDOM_TO_DIAGONAL(Placement.RANDOM, Placement.DIAGONAL, "random / diagonal"),
  /** The centre lies on the diagonal, so only this tells whether it has a pull of its own. */
  DIAGONAL_TO_CENTER(Placement.DIAGONAL, Placement.CENTER, "diagonal / centre"),
  /** Shows reliance on the axes, which is not a bias. */
  ROTATED_TO_RANDOM(Placement.RANDOM_ROTATED, Placement.RANDOM, "rotated / random");

  final Placement numerator;
  final Placement denominator;
  private final String words;

  Contrast(Placement numerator, Placement denominator, String words) {
    this.numerator = numerator;
    this.denominator = denominator;
    this.words = words;
  }

  /** The contrast as a heading. */
  public String words() {
    return words;
  }
}
