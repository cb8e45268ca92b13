package dev.psokit.experiments.bias.internal;

/** Where a function's optimum is put. */
public enum OptimumPlace {
  CENTER("-center"),
  DIAGONAL("-diagonal"),
  RANDOM("-shifted"),
  RANDOM_ROTATED("-shifted-rotated");

  private final String suffix;

  OptimumPlace(String suffix) {
    this.suffix = suffix;
  }

  /** The name of the function with its optimum there. */
  String of(String function) {
    return function + suffix;
  }
}
