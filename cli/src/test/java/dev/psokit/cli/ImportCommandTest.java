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

  @Test
  void aSlipIsReplacedOrLeftOutOfTheReport() throws IOException {
    String header = "algorithm,problem,dimension,error\n";
    Path mine =
        Files.writeString(folder.resolve("mine.csv"), header + "Mine,sphere,2,0.35\n".repeat(4));
    Path rivals =
        Files.writeString(
            folder.resolve("rivals.csv"),
            header + "\"GA, 50\",sphere,2,1.5\nDE,sphere,2,9\n".repeat(4));
    Path study = folder.resolve("study");
    Invocation.of("import", mine, rivals, "--out", study).result();
    Files.writeString(mine, header + "Mine,sphere,2,3.5\n".repeat(4));

    assertThat(Invocation.of("import", mine, "--out", study).refusal()).contains("--replace");
    Invocation.of("import --replace", mine, "--out", study).result();

    assertThat(Invocation.of("report", study, "--without", "GA, 50").result())
        .startsWith("Verdict: Mine wins");
    assertThat(Invocation.of("report", study, "--without", "Mine,DE").result())
        .contains("1 algorithm on");
  }
}
