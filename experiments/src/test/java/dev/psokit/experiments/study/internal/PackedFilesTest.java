package dev.psokit.experiments.study.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.psokit.problems.ProblemFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PackedFilesTest {
  @TempDir Path driver;
  @TempDir Path executor;

  @Test
  void aProgramTravelsWithItsNeighboursOfTheSameKindAndNothingElse() throws IOException {
    Path program = Files.createDirectory(driver.resolve("bin")).resolve("model.sh");
    Files.writeString(program, "#!/bin/sh\n. bin/helper.sh\n");
    assertThat(program.toFile().setExecutable(true)).isTrue();
    Files.writeString(driver.resolve("bin/helper.sh"), "echo 7\n");
    Files.writeString(driver.resolve("bin/notes.txt"), "private");
    Path file = driver.resolve("model.yaml");
    Files.writeString(
        file,
        "variables: [{name: x, lower: 0, upper: 1}]\nminimize: {command: [bin/model.sh, '{x}']}");
    ProblemFile original = ProblemFile.read(file);

    PackedFiles packed = PackedFiles.of(original);
    ProblemFile copy = packed.unpack(executor);
    assertThat(packed.files())
        .extracting(PackedFiles.Entry::path)
        .containsExactly("model.yaml", "bin/model.sh", "bin/helper.sh");
    assertThat(copy.problem().definition()).isEqualTo(original.problem().definition());
    assertThat(copy.problem().value(0.5)).isEqualTo(7);
  }

  @Test
  void dataAboveTheProblemFileTravelsWithoutOtherTablesAndStaysInsideTheExecutorsFolder()
      throws IOException {
    Files.writeString(driver.resolve("points.csv"), "t,y\n1,2\n2,4\n");
    Files.writeString(driver.resolve("salaries.csv"), "private");
    Path file = Files.createDirectory(driver.resolve("fits")).resolve("line.yaml");
    Files.writeString(
        file, "data: ../points.csv\nvariables: [{name: a, start: 1}]\nfit: y = a * t");

    PackedFiles packed = PackedFiles.of(ProblemFile.read(file));
    assertThat(packed.files())
        .extracting(PackedFiles.Entry::path)
        .containsExactly("fits/line.yaml", "points.csv");
    assertThat(packed.unpack(executor).problem().value(1)).isEqualTo(5);
  }
}
