package dev.psokit.experiments.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.psokit.experiments.Budget;
import dev.psokit.experiments.store.StudyFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Release 0.2.0 took 0.1 + 0.2 for more than 0.3, and its folders lack the mark of the mend. */
class CorrectedDecimalsTest {
  @TempDir Path files;

  @Test
  void anEarlierFolderIsNotTakenForCurrentButCanBeRepeated() throws IOException {
    Path problem =
        Files.writeString(
            files.resolve("steps.yaml"),
            """
            variables:
              - {name: x, lower: 0, upper: 0.1, step: 0.1}
              - {name: y, lower: 0, upper: 0.2, step: 0.1}
            maximize: x + y
            constraints: [x + y <= 0.3]
            """);
    StudyBuilder study =
        Study.builder()
            .algorithms("random-search")
            .problems(problem.toString())
            .budget(Budget.evaluations(100));
    Path old = files.resolve("old");
    study.runs(1).build().run(old);
    Path settings = old.resolve("study.json");
    Files.writeString(
        settings, Files.readString(settings).replace("; decimals compared as typed", ""));

    assertThatThrownBy(() -> study.build().run(old))
        .hasMessageContainingAll("compared sums of decimals wrongly", "use another folder")
        .hasMessageNotContaining("restore");

    Study.load(old).run(files.resolve("new"));
    List<Double> values = new ArrayList<>();
    StudyFolder.open(files.resolve("new")).forEachRun(run -> values.add(run.bestValue()));
    assertThat(values).containsExactly(0.1 + 0.2);
  }
}
