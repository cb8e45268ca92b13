package dev.psokit.examples.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.psokit.core.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyExamplesTest {
  @TempDir Path folder;

  @Test
  void theStudyStoresEveryRunAndItsReport() throws IOException {
    StudyExample.main(new String[] {folder.toString()});

    assertThat(Files.readAllLines(folder.resolve("runs.csv"))).hasSize(1 + 4 * 2 * 7);
    assertThat(folder.resolve("report.html")).content().contains("EOPSO jumping-rate=0.3");
  }

  @Test
  void theSparkExampleNamesTheModuleThatItLacksHere() {
    assertThatThrownBy(() -> SparkExample.run(folder, "local[2]"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("psokit-spark");
  }
}
