package dev.psokit.core.plugin;

/**
 * Declares {@link #revision()} once, so that one class can be both kinds of plug-in.
 *
 * @deprecated This type is plumbing. Call or override {@code revision()}, which is not deprecated,
 *     on an {@link AlgorithmPlugin} or a {@code ProblemPlugin}.
 */
@Deprecated(since = "0.3.0")
public interface Revised {
  /**
   * Its form, from 1. Raise it with every change that alters an algorithm's seeded runs or a
   * problem's values, so that studies and journals do not mix the results of two forms.
   */
  default int revision() {
    return 1;
  }
}
