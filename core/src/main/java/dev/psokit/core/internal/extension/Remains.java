package dev.psokit.core.internal.extension;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What an evaluation leaves on disk: a program's private folder. A run keeps those of its best
 * point and of its last failure, and discards all others.
 */
public interface Remains {
  /** Frees them. Called at most once, from any thread. */
  default void discard() {}

  /** Where a user finds them after the run, such as a folder's path. */
  default Optional<String> place() {
    return Optional.empty();
  }

  /** An objective whose evaluations leave remains. It discards those that nobody takes. */
  interface Source {
    /** Hands over the remains of the last evaluation, whether that succeeded or failed. */
    @Nullable Remains takeRemains();
  }
}
