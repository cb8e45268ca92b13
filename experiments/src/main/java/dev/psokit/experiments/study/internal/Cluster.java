package dev.psokit.experiments.study.internal;

import java.util.ServiceLoader;

/** Makes runs on other machines. Found through {@link ServiceLoader}. */
public interface Cluster {
  /** Refuses, before any work, a master or a study that it cannot use. */
  void check(String master, Design design);

  /**
   * Makes the job's runs and stores each result as it arrives. Returns once all are stored, or soon
   * after the job is cancelled.
   */
  void run(String master, Job job);
}
