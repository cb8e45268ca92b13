package dev.psokit.experiments.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.plugin.Parameter;
import dev.psokit.experiments.Budget;
import dev.psokit.experiments.report.Report;
import dev.psokit.experiments.store.StoredAlgorithm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A folder never has runs of two forms of an algorithm or a problem under one name. */
class RevisionTest {
  private static final Parameter<Double> STEP = Parameter.real("step", 1, 0, 9, "The step");

  @TempDir Path folder;
  @TempDir Path other;

  private final List<String> notices = new ArrayList<>();

  private static StudyBuilder study(int algorithm, int problem, Parameter<?>... parameters) {
    return Studies.on()
        .algorithm(Revised.Walk.of(algorithm, parameters))
        .problem(new Revised.Slope(problem));
  }

  private StudyResult run(StudyBuilder study) {
    return study.build().runner(folder).onNotice(notices::add).run();
  }

  private void refused(StudyBuilder study, String... words) throws IOException {
    Map<Path, String> before = Studies.contents(folder);
    assertThatThrownBy(() -> run(study))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll(words);
    assertThat(Studies.contents(folder)).isEqualTo(before);
  }

  @Test
  void anotherRevisionOfAnAlgorithmAddsNoRunUnderTheOldLabel() throws IOException {
    run(study(1, 1));
    refused(study(2, 1).runs(4), "walk in revision 1", "now in revision 2", "another label");
    refused(study(2, 1).problems("sphere"), "walk in revision 1");
    Files.writeString(folder.resolve("data/walk/slopeD1/RUN0.json"), "{");
    refused(study(2, 1), "walk in revision 1");

    StudyResult both =
        run(Studies.on().algorithm(Revised.Walk.of(2).label("new")).problem(new Revised.Slope(1)));
    assertThat(both.folder().algorithms())
        .extracting(StoredAlgorithm::revision)
        .containsExactly(1, 2);
  }

  @Test
  void anAlgorithmCanBeAddedBesideOneWhoseRevisionRose() throws IOException {
    run(study(1, 1, STEP));
    StudyResult result = run(study(2, 1).algorithms("pso"));

    assertThat(List.of(result.reused(), result.completed())).containsExactly(3L, 3L);
    assertThat(notices)
        .singleElement()
        .asString()
        .contains("walk in revision 1", "the stored ones");
    assertThat(result.folder().algorithms().get(0).parameters()).containsOnlyKeys("step");
    refused(study(2, 1).runs(4), "walk in revision 1");
  }

  @Test
  void anotherRevisionOfAProblemGetsNoRunOfAnyAlgorithm() throws IOException {
    run(study(1, 1));
    refused(
        study(1, 2).algorithms("pso"),
        "slope in revision 1",
        "now in revision 2",
        "leave slope out");

    assertThat(run(study(1, 2)).folder().problems().get(0).revision()).isOne();
    assertThat(run(Studies.on("sphere").algorithm(Revised.Walk.of(1))).completed()).isEqualTo(3);
  }

  @Test
  void aParameterThatAPlugInGainsIsNoDifferenceUnlessItIsSet() throws IOException {
    run(study(1, 1));
    refused(
        Studies.on("sphere").algorithm(Revised.Walk.of(1, STEP).set("step", 2)), "step of walk");
    assertThat(run(study(1, 1, STEP).runs(4)).completed()).isOne();
  }

  @Test
  void eachRevisionHasADefaultFolderOfItsOwn() {
    assertThat(
            Stream.of(study(1, 1), study(2, 1), study(1, 2), study(1, 1).stopAtError(1))
                .map(each -> each.build().fingerprint()))
        .doesNotHaveDuplicates();
  }

  /** The sample was written by release 0.1.0, with wide.yaml beside it: never rewrite it. */
  private void copyTheReleasesFolder() throws IOException {
    PathUtils.copyDirectory(Path.of("src/test/resources/study-of-0.1.0"), folder);
    Files.createFile(folder.resolve(".lock"));
  }

  private static StudyBuilder asReleased(String... problems) {
    return Study.builder().problems(problems).dimensions(2).runs(1).budget(Budget.evaluations(60));
  }

  private String wide(String scale) throws IOException {
    String text =
        "variables: [{name: x, lower: -1e9, upper: 1e9, start: 1"
            + scale
            + "}]\nminimize: (x - 3)^2\n";
    return Files.writeString(other.resolve("wide.yaml"), text).toString();
  }

  @Test
  void aFolderOfTheFirstReleaseReportsWholeAndExtendsWhereNothingChanged() throws IOException {
    copyTheReleasesFolder();
    List<String> before = Studies.rows(folder);
    assertThat(Report.of(folder).write().summary())
        .contains("2 algorithms on 3 problems")
        .doesNotContain("Missing");

    refused(asReleased("sphere").algorithms("cma-es").runs(2), "cma-es in revision 1");
    refused(asReleased("eopso-f9").algorithms("eopso").runs(2), "eopso-f9 in revision 1");
    refused(asReleased(wide("")).algorithms("eopso").runs(2), "wide ranges", "scale: linear");

    run(asReleased("sphere", wide(", scale: linear")).algorithms("eopso").runs(2));
    run(asReleased("sphere").algorithms("cma-es", "eopso", "pso"));
    assertThat(Studies.rows(folder)).containsAll(before).hasSize(before.size() + 3);
  }

  @Test
  void aStoredStudyOfAnEarlierRevisionFinishesInPlaceAndSaysSoWhenItIsRepeated()
      throws IOException {
    run(asReleased("sphere").algorithms("pso"));
    Path settings = folder.resolve("study.json");
    Files.writeString(
        settings, Files.readString(settings).replace("\"revision\" : 1", "\"revision\" : 0"));

    assertThat(Study.load(folder).runner(folder).onNotice(line -> {}).run().reused()).isOne();
    StudyResult repeated = Study.load(folder).runner(other).onNotice(notices::add).run();
    assertThat(notices).hasSize(2).allMatch(line -> line.contains("was in revision 0"));
    assertThat(repeated.folder().algorithms().get(0).revision()).isOne();
  }
}
