package dev.psokit.experiments.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.problem.FunctionProblem;
import dev.psokit.experiments.Budget;
import dev.psokit.experiments.store.StoredAlgorithm;
import dev.psokit.experiments.store.StoredProblem;
import dev.psokit.experiments.store.StudyFolder;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyBuilderTest {
  @TempDir Path folder;

  private static void refused(String message, ThrowingCallable action) {
    assertThatThrownBy(action)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void sweepsGiveEveryCombinationItsOwnLabel() {
    AlgorithmEntry entry =
        AlgorithmEntry.of("EOPSO")
            .label("EO")
            .set("c1", 1.25)
            .sweep("Jumping_Rate", "0.10", "5e-1")
            .sweep("swarm-size", 10, 20);
    StudyFolder stored = Studies.on("sphere").runs(1).algorithm(entry).build().run(folder).folder();

    assertThat(stored.algorithms())
        .extracting(StoredAlgorithm::label)
        .containsExactly(
            "EO jumping-rate=0.1 swarm-size=10",
            "EO jumping-rate=0.1 swarm-size=20",
            "EO jumping-rate=0.5 swarm-size=10",
            "EO jumping-rate=0.5 swarm-size=20");
    assertThat(stored.algorithms().get(2).parameters())
        .containsEntry("c1", "1.25")
        .containsEntry("jumping-rate", "0.5")
        .containsEntry("swarm-size", "10");
  }

  @Test
  void aFixedDimensionRunsOnceAndAProblemNamedTwiceToo() {
    Study study =
        Studies.on("sphere", "Sphere")
            .problem(Studies.line(x -> x[0]))
            .dimensions(2, 5)
            .algorithms("pso")
            .build();

    assertThat(study.totalRuns()).isEqualTo(9);
    assertThat(study.run(folder).folder().problems())
        .extracting(StoredProblem::tag)
        .containsExactly("sphereD2", "sphereD5", "pFunctionD1");
  }

  @Test
  void shiftedSwapsEachProblemForItsTwin() {
    Study study = Studies.small().shifted(true).runs(1).build();

    assertThat(study.run(folder).folder().problems())
        .extracting(StoredProblem::name)
        .containsExactly("sphere-shifted", "rastrigin-shifted");
  }

  @Test
  void badValuesAreRefusedByName() {
    refused("nearest: eopso", () -> Study.builder().algorithms("eopsoo"));
    refused("nearest: sphere", () -> Study.builder().problems("spere"));
    refused(
        "jumping-rate must be from 0 to 1",
        () -> AlgorithmEntry.of("eopso").set("jumping-rate", 2));
    refused("twice", () -> AlgorithmEntry.of("eopso").sweep("c1", "1", "1.0"));
    refused("one line", () -> AlgorithmEntry.of("eopso").label("a\nb"));
    refused("two algorithms are labelled 'pso'", () -> Study.builder().algorithms("pso", "PSO"));
    refused("runs must be from 1", () -> Study.builder().runs(0));
    refused("an instance must be from 1", () -> Study.builder().instances(1, 0));
    refused("evaluations must be from 1", () -> Budget.evaluations(0));
    refused("precision", () -> Study.builder().precision(Double.NaN));
  }

  @Test
  void whatDoesNotGoTogetherIsRefusedBeforeAnyEvaluation() {
    FunctionProblem untouched =
        Studies.line(
            x -> {
              throw new AssertionError("evaluated");
            });

    refused("no algorithm", () -> Studies.on("sphere").build());
    refused("no shifted form", () -> Studies.small().problem(untouched).shifted(true).build());
    refused(
        "two problems are named 'function'",
        () -> Studies.small().problem(untouched).problem(Studies.line(x -> 0)).build());
    refused(
        "runs in all must be from 1 to 1,000,000",
        () -> Studies.small().dimensions(2, 3, 4).runs(100_000).build());
    refused(
        "eopso on sphere: swarm-size",
        () ->
            Studies.on("sphere")
                .dimensions(10_000)
                .algorithm(AlgorithmEntry.of("eopso").set("swarm-size", 100_000))
                .build());
  }

  @Test
  void theFingerprintFollowsEverySettingButTheRuns() {
    String usual = Studies.small().build().fingerprint();

    assertThat(Studies.small().runs(9).build().fingerprint()).isEqualTo(usual);
    assertThat(
            Stream.of(
                    Studies.small(),
                    Studies.small().seed(2),
                    Studies.small().dimensions(4),
                    Studies.small().instances(1),
                    Studies.small().algorithms("pso"),
                    Studies.small().budget(Budget.iterations(300)))
                .map(builder -> builder.build().fingerprint()))
        .doesNotHaveDuplicates();
  }
}
