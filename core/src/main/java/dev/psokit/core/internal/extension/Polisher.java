package dev.psokit.core.internal.extension;

import dev.psokit.core.plugin.Search;

/**
 * The local method that can end any algorithm's run. A service, as it is too large for the core.
 */
public interface Polisher {
  /** The most free real variables that the local methods take. */
  int MOST_REALS = 1000;

  /** Improves on a point of the box. It may return early, or go on until the run stops it. */
  void polish(Search search, double[] start);
}
