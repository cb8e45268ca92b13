package dev.psokit.problems.internal.competition;

import dev.psokit.problems.internal.function.Landscape;

/** How a function, less its bias, is made from its data. */
interface Recipe {
  String title();

  /** The function on the shift and matrix of one component, counted from 0. */
  Landscape landscape(SuiteData data, int component);

  /** How many components' data it reads. */
  default int components() {
    return 1;
  }

  /** A point at which it has its minimum. */
  default double[] optimum(SuiteData data) {
    return data.shift(0);
  }
}
