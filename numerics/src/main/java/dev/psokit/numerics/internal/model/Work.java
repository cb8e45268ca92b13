package dev.psokit.numerics.internal.model;

/**
 * Counts arithmetic in multiplications, roughly. It stands in for a clock, on which a repeatable
 * run must not depend.
 */
final class Work {
  private long done;

  void add(long multiplications) {
    done += multiplications;
  }

  long done() {
    return done;
  }
}
