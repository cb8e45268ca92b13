package dev.psokit.core.internal.extension;

/**
 * A problem that an earlier release may have computed wrongly. Its journals from then still open.
 */
public interface Corrected {
  /** Its definition in release 0.1.0; the present one if no value has changed. */
  String firstDefinition();

  /** Its definition in release 0.2.0; the present one if no value has changed since. */
  String secondDefinition();
}
