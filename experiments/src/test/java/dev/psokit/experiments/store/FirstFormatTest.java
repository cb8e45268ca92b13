package dev.psokit.experiments.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.psokit.core.problem.Goal;
import dev.psokit.experiments.Budget;
import dev.psokit.experiments.study.AlgorithmEntry;
import dev.psokit.experiments.study.Study;
import dev.psokit.experiments.study.StudyResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The sample was written by release 0.1.0. Every later release must open it: never rewrite it. */
class FirstFormatTest {
  private static final Path SAMPLE = Path.of("src/test/resources/study-format-1");

  @Test
  void theSampleOpensWithoutItsProblemFile() {
    StudyFolder folder = StudyFolder.open(SAMPLE);
    StoredAlgorithm eopso = folder.algorithms().get(0);
    StoredProblem hill = folder.problems().get(1);

    assertThat(folder.budget()).isEqualTo(Budget.evaluations(60));
    assertThat(eopso.parameters()).containsEntry("swarm-size", "10");
    assertThat(hill.goal()).isEqualTo(Goal.MAXIMIZE);
    StoredRun run = folder.runs(eopso, hill).get(0);
    assertThat(run.bestValue()).isEqualTo(5 - run.bestPoint()[0] * run.bestPoint()[0]);
    assertThat(run.trace().get(run.trace().size() - 1).value()).isEqualTo(run.bestValue());
    assertThat(folder.failures(eopso, folder.problems().get(2)))
        .singleElement()
        .satisfies(failure -> assertThat(failure.cause()).contains("EvaluationFailedException"));
    assertThat(folder.damage()).isEmpty();
  }

  @Test
  void theSampleCanBeExtended(@TempDir Path copy) throws IOException {
    PathUtils.copyDirectory(SAMPLE, copy);
    Study more =
        Study.builder()
            .algorithm(AlgorithmEntry.of("eopso").set("swarm-size", 10))
            .problems("sphere-shifted")
            .dimensions(2)
            .runs(2)
            .budget(Budget.evaluations(60))
            .build();

    StudyResult result = more.runner(copy).onNotice(notice -> {}).run();
    assertThat(List.of(result.reused(), result.completed())).containsExactly(1L, 1L);
    assertThat(Files.readAllLines(copy.resolve("runs.csv")))
        .containsAll(Files.readAllLines(SAMPLE.resolve("runs.csv")));
  }
}
