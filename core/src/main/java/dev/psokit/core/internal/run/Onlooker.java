package dev.psokit.core.internal.run;

import dev.psokit.core.Activity;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Follows a run that other code builds and starts on this thread, at no cost to the run. */
public final class Onlooker {
  private static final ThreadLocal<@Nullable Onlooker> WAITING = new ThreadLocal<>();

  private volatile @Nullable Activity run;

  /** Does some work, and follows the first run that it starts. */
  public <T> T watch(Supplier<T> work) {
    WAITING.set(this);
    try {
      return work.get();
    } finally {
      WAITING.remove();
    }
  }

  /** Shows a run that begins on this thread. A run inside its objective then finds nobody. */
  static void show(Activity activity) {
    Onlooker waiting = WAITING.get();
    WAITING.remove();
    if (waiting != null) {
      waiting.run = activity;
    }
  }

  /** The share of its budget that the run has spent. Any thread may ask. */
  public double share() {
    Activity now = run;
    return now == null ? 0 : now.share();
  }
}
