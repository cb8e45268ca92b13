package dev.psokit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.psokit.experiments.store.StudyFolder;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AlgorithmEntriesTest {
  @TempDir Path folder;

  @Test
  void aPartsParameterReachesTheStoredStudy() {
    Invocation.of(
            "compare --algorithms pso,modular-pso --problems sphere --runs 1 --evaluations 100"
                + " --set modular-pso.trials=gaussian-step --set modular-pso.gaussian-step.rounds=3 --out",
            folder)
        .result();

    assertThat(StudyFolder.open(folder).algorithms().get(1).parameters())
        .containsEntry("gaussian-step.rounds", "3");
  }

  @ParameterizedTest
  @CsvSource({
    "modular-pso.gaussian-step.rounds=-1, gaussian-step.rounds must be from 0",
    "modular.gaussian-step.rounds=3, names none of the algorithms: modular-pso",
    "rounds=3, needs ALGORITHM.KEY=VALUE"
  })
  void theBiasTestChecksAPartsParameterLikeAnyOther(String assignment, String message) {
    assertThat(Invocation.of("bias --algorithms modular-pso --set", assignment).refusal())
        .contains(message);
  }
}
