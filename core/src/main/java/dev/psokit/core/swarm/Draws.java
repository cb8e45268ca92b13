package dev.psokit.core.swarm;

/** How often the random factors of the velocity update are drawn. */
public enum Draws {
  /** Afresh for each coordinate, as in the standard swarm. */
  PER_COORDINATE,
  /** Once for each term, shared by all coordinates. */
  PER_PARTICLE
}
