package dev.psokit.product;

import static org.assertj.core.api.Assertions.assertThat;

import dev.psokit.core.Algorithms;
import dev.psokit.core.Optimizer;
import dev.psokit.core.Outcome;
import dev.psokit.problems.ProblemFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The sample was written by release 0.1.0, whose {@code mod} was wrong just below 0. */
class CorrectedFormulaJournalTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource({"0.782077983061374, resuming from the 6", "0.1, read the problem wrongly"})
  void itIsReplayedOnlyIfItsBestValueStillHolds(String stored, String notice) throws IOException {
    String sample = Files.readString(Path.of("src/test/resources/release-0.1.0/mod.journal"));
    Path journal =
        Files.writeString(folder.resolve("m.journal"), sample.replace("0.782077983061374", stored));
    Path file =
        Files.writeString(
            folder.resolve("m.yaml"),
            "variables: [{name: x, lower: -5, upper: 5}]\nminimize: (mod(x, 3) - 1)^2 + abs(x)");
    List<String> notices = new ArrayList<>();

    Outcome outcome =
        Optimizer.builder(Algorithms.named("pso"), ProblemFile.read(file).problem())
            .maxEvaluations(5)
            .journal(journal)
            .onNotice(notices::add)
            .solve();

    assertThat(notices.get(0)).contains(notice);
    assertThat(outcome.bestValue()).isEqualTo(0.782077983061374);
  }

  /** Release 0.2.0 wrote this sample, and took 0.1 + 0.2 for more than 0.3. */
  @Test
  void aJournalWithWrongComparisonsOfDecimalsOpensAndIsNotReplayed() throws IOException {
    Path journal =
        Files.copy(Path.of("src/test/resources/release-0.2.0/steps.journal"), folder.resolve("j"));
    Path file =
        Files.writeString(
            folder.resolve("p.yaml"),
            """
        variables:
          - {name: x, lower: 0, upper: 0.1, step: 0.1}
          - {name: y, lower: 0, upper: 0.2, step: 0.1}
        maximize: x + y
        constraints:
          - x + y <= 0.3
        """);
    for (String notice : List.of("compared sums of decimals wrongly", "resuming from the 30")) {
      List<String> notices = new ArrayList<>();

      Outcome outcome =
          Optimizer.builder(Algorithms.named("random-search"), ProblemFile.read(file).problem())
              .maxEvaluations(30)
              .journal(journal)
              .onNotice(notices::add)
              .solve();

      assertThat(notices).singleElement().asString().contains(notice);
      assertThat(outcome.bestPoint()).containsExactly(0.1, 0.2);
      assertThat(outcome.feasible()).isTrue();
    }
  }
}
