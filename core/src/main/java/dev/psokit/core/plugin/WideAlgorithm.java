package dev.psokit.core.plugin;

/**
 * An algorithm that can also take results as they arrive, so that no worker waits for another. A
 * run of width 1 calls {@link #search(Search, Settings)}, and a wider one calls {@link
 * #searchWide}.
 */
public interface WideAlgorithm extends AlgorithmPlugin {
  /** Whether it can go wide with these settings. */
  default boolean goesWide(Settings settings) {
    return true;
  }

  /**
   * Makes one wide run. The search's own ways to evaluate may be used only while no point of the
   * pipeline is outstanding. {@link Update#PARAMETER} has no meaning here.
   */
  void searchWide(Search search, Pipeline pipeline, Settings settings);
}
