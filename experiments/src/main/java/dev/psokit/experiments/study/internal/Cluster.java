package dev.psokit.experiments.study.internal;

import java.util.ServiceLoader;
import java.util.function.Consumer;

/** Makes runs on other machines. Found through {@link ServiceLoader}. */
public interface Cluster {
  /**
   * Refuses, before any work, a master or a study that it cannot use. What it returns makes a job's
   * runs and stores each result as it arrives, until all are stored or the job is cancelled.
   */
  Consumer<Job> prepare(String master, Design design);
}
