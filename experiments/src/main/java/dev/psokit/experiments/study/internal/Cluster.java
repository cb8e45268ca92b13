package dev.psokit.experiments.study.internal;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.OptionalDouble;

/**
 * Makes runs on other machines. Found through {@link ServiceLoader}. It only carries bytes, and
 * knows nothing of algorithms, problems or results.
 */
public interface Cluster {
  /** Refuses, before any work, a master that it cannot use. Starts nothing yet. */
  Connection connect(String master);

  /** A way to the executors. It starts with its first work, and again after it was closed. */
  interface Connection extends AutoCloseable {
    /** Whether the executors are this JVM. */
    boolean isLocal();

    /** Returns when every run has been stored or failed, or the work is cancelled. */
    void make(Work work);

    @Override
    void close();
  }

  /** Runs to be made, numbered from 0, as the driver sees them. */
  interface Work {
    /** A serialised {@link Maker}, which each executor needs once. */
    byte[] maker();

    int size();

    /** What a {@link Maker} needs to make the run. */
    Serializable ticket(int run);

    /** Equal for runs that take about the same time. */
    Object kind(int run);

    /** Takes the share of its budget that a run in progress has spent. */
    void advance(int run, double share);

    /** Takes what a {@link Maker} returned, and gives the run's seconds if it finished. */
    OptionalDouble store(int run, byte[] result);

    /** Takes the cause for which a run has no result. */
    void fail(int run, Throwable cause);

    boolean isCancelled();

    /** Tells the user something, in one line. */
    void notice(String line);
  }

  /** Makes runs on an executor. Thread-safe. */
  interface Maker extends Serializable {
    /** The result of one run, also if it throws. Files that it needs go under the folder. */
    byte[] make(Serializable ticket, Path scratch);
  }
}
