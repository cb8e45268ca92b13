package dev.psokit.core.plugin;

/** When a swarm learns what its particles found. */
public enum Update {
  /** After each particle, as the papers do. Evaluations cannot overlap. */
  IMMEDIATE,
  /** After all particles have moved, so that they can be evaluated in parallel. */
  GENERATIONAL;

  /** Declared by algorithms that offer both. A run with workers chooses the generational one. */
  public static final Parameter<Update> PARAMETER =
      Parameter.choice(
              "update",
              IMMEDIATE,
              "Whether bests are updated after each particle or each generation")
          .notTuned();
}
