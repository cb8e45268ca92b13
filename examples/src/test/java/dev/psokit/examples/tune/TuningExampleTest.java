package dev.psokit.examples.tune;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class TuningExampleTest {
  @Test
  void withFewEvaluationsATunedSwarmBeatsThePapers(@TempDir Path folder) {
    TuningExample.main(new String[] {folder.toString()});

    assertThat(folder.resolve("tuning.html")).content().contains("beats the defaults");
  }
}
