package dev.psokit.core.plugin;

/** Something that an algorithm counts, reported with the run's outcome. */
public final class Counter {
  /** The name under which the papers' successful mutations (MNSM) are reported. */
  public static final String SUCCESSFUL_MUTATIONS = "successful-mutations";

  private long count;

  /** A counter at 0. Only one from {@link Search#counter} is reported. */
  public Counter() {}

  /** Adds one. */
  public void increment() {
    count++;
  }

  /** The count so far. */
  public long count() {
    return count;
  }
}
