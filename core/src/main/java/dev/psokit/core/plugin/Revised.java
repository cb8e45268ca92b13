package dev.psokit.core.plugin;

/** A plug-in whose results may change from one release to the next. */
public interface Revised {
  /**
   * Its form, from 1. Raise it with every change that alters an algorithm's seeded runs or a
   * problem's values, so that studies and journals do not mix the results of two forms.
   */
  default int revision() {
    return 1;
  }
}
