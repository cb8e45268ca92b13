package dev.psokit.baselines.internal.jmetal;

import java.util.Optional;

/** jMetal's {@code StandardPSO2007}. */
public final class JMetalSpso2007Plugin extends SwarmBaseline {
  public JMetalSpso2007Plugin() {
    super("jmetal-spso2007", "jMetal's Standard PSO 2007 (faulty)", IsolatedSwarms.SPSO_2007);
  }

  @Override
  public Optional<String> caveat() {
    return Optional.of(
        "Faulty in jMetal: it draws its random factors once per particle, not per coordinate, and"
            + " fails even on a sphere; its results say nothing about Standard PSO 2007.");
  }
}
