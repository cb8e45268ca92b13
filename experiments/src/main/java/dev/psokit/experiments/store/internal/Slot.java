package dev.psokit.experiments.store.internal;

import java.nio.file.Path;

/**
 * Where a run is kept.
 *
 * @param number the n of {@code FUN<n>.csv}, from 0 as in jMetal
 */
public record Slot(RunId id, Path folder, String algorithmTag, String problemTag, int number) {
  Path directory() {
    return folder.resolve("data").resolve(algorithmTag).resolve(problemTag);
  }

  Path objective() {
    return directory().resolve("FUN" + number + ".csv");
  }

  Path variables() {
    return directory().resolve("VAR" + number + ".csv");
  }

  Path record() {
    return directory().resolve("RUN" + number + ".json");
  }

  Path failure() {
    return directory().resolve("FAILED" + number + ".json");
  }
}
