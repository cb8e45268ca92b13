package dev.psokit.core.plugin;

/** What a run knows of its objective's noise. */
public enum Noise {
  /** Nobody has said. An algorithm may test it, and call {@link Search#noiseFound()}. */
  UNKNOWN,
  /** Each value is to be taken as exact, and no test is wanted. */
  ABSENT,
  /** The aim is the best expected value. The run ends with fresh evaluations of its result. */
  PRESENT
}
