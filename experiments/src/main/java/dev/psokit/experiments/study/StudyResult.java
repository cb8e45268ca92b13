package dev.psokit.experiments.study;

import dev.psokit.experiments.store.FailedRun;
import dev.psokit.experiments.store.StudyFolder;
import java.util.List;

/** How a study ended. Immutable. PSOKit implements this and may add methods. */
public interface StudyResult extends StudyProgress {
  /** All that the folder holds, from this study and from any that it extends. */
  StudyFolder folder();

  /** The runs that threw. Running the study again tries them again. */
  List<FailedRun> failures();

  /** Whether the study was cancelled with runs still to make. */
  default boolean cancelled() {
    return done() < total();
  }
}
