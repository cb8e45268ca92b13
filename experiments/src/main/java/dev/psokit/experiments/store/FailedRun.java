package dev.psokit.experiments.store;

/** A run that threw. Immutable. PSOKit implements this and may add methods. */
public interface FailedRun {
  /** The algorithm's label. */
  String algorithm();

  /** The problem's name. */
  String problem();

  /** The number of variables. */
  int dimension();

  /** The problem's instance, from 1. */
  int instance();

  /** The run's number, from 1. */
  int run();

  /** The seed that repeats the run. */
  long seed();

  /** What was thrown, in one line. */
  String cause();

  /** Where it was thrown, cut short if it is long. */
  String stackTrace();

  /** One line that names the run and the cause. */
  @Override
  String toString();
}
