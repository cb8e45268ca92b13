package dev.psokit.experiments.bias.internal;

/** Two places of the optimum, whose errors are divided. */
public enum Contrast {
  /** Kudela's ratio. */
  RANDOM_TO_CENTER(OptimumPlace.RANDOM, OptimumPlace.CENTER, "random / centre"),
  RANDOM_TO_DIAGONAL(OptimumPlace.RANDOM, OptimumPlace.DIAGONAL, "random / diagonal"),
  /** The centre lies on the diagonal, so only this tells whether it has a pull of its own. */
  DIAGONAL_TO_CENTER(OptimumPlace.DIAGONAL, OptimumPlace.CENTER, "diagonal / centre"),
  /** Shows reliance on the axes, which is not a bias. */
  ROTATED_TO_RANDOM(OptimumPlace.RANDOM_ROTATED, OptimumPlace.RANDOM, "rotated / random");

  final OptimumPlace numerator;
  final OptimumPlace denominator;
  private final String words;

  Contrast(OptimumPlace numerator, OptimumPlace denominator, String words) {
    this.numerator = numerator;
    this.denominator = denominator;
    this.words = words;
  }

  /** The contrast as a heading. */
  public String words() {
    return words;
  }
}
