package dev.psokit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportCommandTest {
  @TempDir Path folder;

  @Test
  void printsTheVerdictAndTheReportsPathAndAddsAFileOnlyOnce() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("results.csv"),
            "algorithm,problem,dimension,error\n" + "ga,sphere,2,1\nde,sphere,2,0\n".repeat(4));
    Path study = folder.resolve("study");

    assertThat(Invocation.of("import", file, "--out", study).result())
        .startsWith("Verdict: de wins")
        .endsWith(study.resolve("report.html") + System.lineSeparator());
    assertThat(Invocation.of("import", file, "--out", study).err())
        .contains(": 0; 8 were there already");
    assertThat(Invocation.of("import", file).refusal()).contains("--out");
  }
}
