package dev.psokit.core.internal.extension;

/** A problem that release 0.1.0 may have computed wrongly. Its journals from then still open. */
public interface Corrected {
  /** Its definition in that release; the present one if no value has changed. */
  String firstDefinition();
}
