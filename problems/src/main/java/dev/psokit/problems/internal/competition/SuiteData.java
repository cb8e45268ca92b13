package dev.psokit.problems.internal.competition;

import dev.psokit.problems.internal.function.Matrix;

/** The shifts, matrices and permutations of one function, by component from 0. */
interface SuiteData {
  int dimension();

  double[] shift(int component);

  Matrix matrix(int component);

  /** The matrix of a hybrid with groups of these sizes, its rows in the permutation's order. */
  Matrix shuffledMatrix(int component, int[] groupSizes);

  /** Tells what has been taken from this data from any other. */
  String label();
}
