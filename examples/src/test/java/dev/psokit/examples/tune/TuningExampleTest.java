package dev.psokit.examples.tune;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TuningExampleTest {
  @Test
  void withFewEvaluationsATunedSwarmBeatsThePapers(@TempDir Path folder) {
    TuningExample.main(new String[] {folder.toString()});

    assertThat(folder.resolve("tuning.html")).content().contains("beats the defaults");
  }
}
