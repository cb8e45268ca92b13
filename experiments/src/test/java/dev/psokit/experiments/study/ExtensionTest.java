package dev.psokit.experiments.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.problem.FunctionProblem;
import dev.psokit.experiments.Budget;
import dev.psokit.experiments.store.StoredAlgorithm;
import dev.psokit.experiments.store.StudyFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExtensionTest {
  @TempDir Path folder;
  @TempDir Path other;

  private void refused(StudyBuilder builder, String difference) throws IOException {
    Map<Path, String> before = Studies.contents(folder);
    Study study = builder.build();
    assertThatThrownBy(() -> study.run(folder))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(difference);
    assertThat(Studies.contents(folder)).isEqualTo(before);
  }

  private StudyBuilder onFile(String formula) throws IOException {
    Path file = other.resolve("bowl.yaml");
    Files.writeString(file, "variables: [{name: x, lower: -1, upper: 1}]\nminimize: " + formula);
    return Studies.on(file.toString()).algorithms("pso");
  }

  @Test
  void moreRunsAlgorithmsAndProblemsGiveTheTableOfOneLargerStudy() throws IOException {
    Studies.small().build().run(folder);
    Map<Path, String> before = Studies.contents(folder.resolve("data"));
    Study larger =
        Studies.on("ackley", "rastrigin", "sphere-shifted")
            .algorithms("pso", "jmetal-de", "eopso")
            .runs(4)
            .build();

    assertThat(larger.run(folder).reused()).isEqualTo(12);
    larger.run(other);
    assertThat(Studies.rows(folder)).hasSize(37).isEqualTo(Studies.rows(other));
    assertThat(Studies.contents(folder)).containsAllEntriesOf(before);
  }

  @Test
  void anotherStudyLosesNothingAndTheFolderCanRepeatBoth() throws IOException {
    Studies.small().build().run(folder);
    List<String> before = Studies.rows(folder);
    List<String> notices = new ArrayList<>();
    Study next =
        Studies.on("ackley-shifted")
            .algorithm(
                AlgorithmEntry.of("eopso")
                    .label("Eopso")
                    .set("variant", "cm")
                    .budget(Budget.iterations(4)))
            .instances(5, 9)
            .runs(1)
            .build();
    StudyFolder stored = next.runner(folder).onNotice(notices::add).run().folder();

    assertThat(notices).singleElement().asString().contains("12 runs");
    assertThat(Studies.rows(folder)).hasSize(15).containsAll(before);
    assertThat(stored.algorithms())
        .extracting(StoredAlgorithm::tag)
        .containsExactly("eopso", "jmetalDe", "EopsoV2");
    assertThat(stored.plannedRuns(stored.algorithms().get(2), stored.problems().get(0))).isZero();
    assertThat(Study.load(folder).run(other).completed()).isEqualTo(14);
    assertThat(Studies.rows(other)).isEqualTo(Studies.rows(folder));
    assertThat(Study.load(folder).run(folder).reused()).isEqualTo(14);
  }

  @Test
  void moreInstancesExtendAndFewerRunsRemoveNothing() throws IOException {
    Studies.small().instances(2).build().run(folder);
    StudyResult result = Studies.small().instances(1, 2).runs(1).build().run(folder);

    assertThat(List.of(result.reused(), result.completed())).containsExactly(4L, 4L);
    assertThat(Studies.rows(folder)).hasSize(1 + 12 + 4);
  }

  @Test
  void otherSettingsAreRefusedWithTheDifference() throws IOException {
    Studies.small().build().run(folder);

    refused(Studies.small().seed(2), "the seed was '1' and is now '2'");
    refused(
        Studies.small().budget(Budget.iterations(300)),
        "'300 evaluations' and is now '300 iterations'");
    refused(Studies.small().instances(1), "instances for sphere-shifted");
    refused(
        Studies.on("ackley").algorithm(AlgorithmEntry.of("eopso").set("jumping-rate", 0.9)),
        "jumping-rate of eopso was '0.3' and is now '0.9'");
    refused(
        Studies.on("ackley").algorithm(AlgorithmEntry.of("pso").label("eopso")),
        "the algorithm of eopso was 'eopso' and is now 'pso'");
  }

  @Test
  void aDefaultThatIsSpelledOutIsNoDifference() {
    Studies.small().build().run(folder);
    Study same =
        Studies.on("rastrigin")
            .precision(0)
            .algorithm(AlgorithmEntry.of("eopso").set("jumping-rate", "0.30"))
            .build();

    StudyResult result = same.runner(folder).onNotice(notice -> {}).run();
    assertThat(result.reused()).isEqualTo(3);
    assertThat(result.folder().precision()).isEmpty();
  }

  @Test
  void aChangedProblemFileIsRefused() throws IOException {
    onFile("x^2").build().run(folder);

    refused(onFile("x^4"), "the function of bowl was");
    assertThatThrownBy(() -> Study.load(folder))
        .hasMessageContainingAll("is not what", "the function of bowl was");
  }

  @Test
  void aProblemWhoseRunsAllFailedCanBeMended() {
    FunctionProblem broken =
        FunctionProblem.minimize(x -> x[5], new double[] {0}, new double[] {9});
    assertThat(Studies.small().problem(broken).build().run(folder).failed()).isEqualTo(6);

    StudyResult mended = Studies.small().problem(Studies.line(x -> x[0])).build().run(folder);
    assertThat(List.of(mended.reused(), mended.completed())).containsExactly(12L, 6L);
  }

  @Test
  void aFolderThatIsNotAStudyIsLeftAlone() throws IOException {
    Files.writeString(folder.resolve("runs.csv"), "mine");

    refused(Studies.small(), "holds runs.csv but no study.json");
    assertThatThrownBy(() -> Studies.small().build().run(folder.resolve("runs.csv")))
        .hasMessageContaining("is a file");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"format\" : 3|\"format\" : 4|use a later release",
        "\"seed\"|\"sead\"|is damaged",
        "\"jmetalDe\"|\"../de\"|is damaged",
        "\"runs\" : 3|\"runs\" : 2000000000|is damaged",
        "\"amount\" : 300|\"amount\" : 0|is damaged",
        "\"parts\"|}|is damaged"
      })
  void settingsThatCannotBeTrustedAreRefused(String text, String replacement, String message)
      throws IOException {
    Studies.small().build().run(folder);
    Path settings = folder.resolve("study.json");
    Files.writeString(settings, Files.readString(settings).replace(text, replacement));

    refused(Studies.small(), message);
  }
}
