package dev.psokit.baselines.internal.jmetal;

/** jMetal's {@code StandardPSO2011}. */
public final class JMetalSpso2011Plugin extends SwarmBaseline {
  public JMetalSpso2011Plugin() {
    super(
        "jmetal-spso2011",
        "jMetal's Standard PSO 2011 (departs from the standard; see spso-2011)",
        IsolatedSwarms.SPSO_2011);
  }
}
