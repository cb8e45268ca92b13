package dev.psokit.experiments.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.TracePoint;
import dev.psokit.experiments.Budget;
import dev.psokit.experiments.report.Browser;
import dev.psokit.experiments.report.Report;
import dev.psokit.experiments.report.WrittenReport;
import dev.psokit.experiments.store.StoredProblem;
import dev.psokit.experiments.store.StoredRun;
import dev.psokit.experiments.store.StudyFolder;
import dev.psokit.experiments.study.Study;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompetitionImportTest {
  @TempDir Path files;
  @TempDir Path study;

  /** Two runs, whose errors fall by 1 and by 2 at each checkpoint, to 1 and 2. */
  private static String falling(int checkpoints) {
    return IntStream.range(0, checkpoints)
        .mapToObj(row -> (checkpoints - row) + " " + 2 * (checkpoints - row) + "\n")
        .collect(Collectors.joining());
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(files.resolve(name), text);
  }

  private List<StoredRun> runs(Path folder) {
    List<StoredRun> runs = new ArrayList<>();
    StudyFolder.open(folder).forEachRun(runs::add);
    return runs;
  }

  @Test
  void eachColumnOf2017IsARunWithItsCurve() throws IOException {
    CsvImport.add(write("My_DE_5_10.txt", falling(14)), study);

    StoredRun second = runs(study).get(1);
    assertThat(
            List.of(
                second.algorithm(),
                second.problem(),
                second.dimension(),
                second.bestValue(),
                second.evaluations()))
        .isEqualTo(List.of("My_DE", "cec2017-f5", 10, 502.0, 100_000L));
    assertThat(second.trace())
        .hasSize(14)
        .startsWith(new TracePoint(1000, 0, 528, 0), new TracePoint(2000, 0, 526, 0))
        .endsWith(new TracePoint(100_000, 0, 502, 0));
  }

  @Test
  void aRowForEachRunAndOtherSeparatorsGiveTheSameRuns() throws IOException {
    CsvImport.add(write("a_5_10.txt", falling(14)), study);
    String rows =
        "\ufeff14,13,12,11,10,9,8,7,6,5,4,3,2,1,\r\n28,26,24,22,20,18,16,14,12,10,8,6,4,2,\r\n\r\n";

    assertThat(CsvImport.add(write("a_F5_D10.txt", rows), study).repeated()).isEqualTo(2);
  }

  @Test
  @Tag("slow")
  void aStudysOwnResultFilesImportWithTheSameCurvesAndScores() throws IOException {
    Study.builder()
        .algorithms("l-shade", "random-search")
        .problems("cec2022-f1")
        .runs(3)
        .stopAtError(1e-8)
        .budget(Budget.evaluations(40_000))
        .build()
        .run(files);
    Report.of(files).write();

    CsvImport.add(files.resolve("cec2022"), study);
    WrittenReport report = Report.of(study).write();

    List<StoredRun> own = runs(files);
    assertThat(own.get(0).evaluations()).as("a solved run").isLessThan(40_000);
    assertThat(runs(study))
        .zipSatisfy(
            own,
            (read, made) -> {
              // The file has the first hit of 1e-8, and the run ends with the batch that holds it.
              assertThat(read.evaluations())
                  .isBetween(made.evaluations() - 180, made.evaluations());
              assertThat(read.trace().get(0).evaluations()).isEqualTo(40);
              assertThat(read.checkpoints().get(3)).isEqualTo(made.checkpoints().get(3));
            });

    assertThat(Files.readString(study.resolve("cec2022/scores.csv")))
        .isEqualTo(
            Files.readString(files.resolve("cec2022/scores.csv"))
                .replace("l-shade", "lShade")
                .replace("random-search", "randomSearch"));
    assertThat(report.summary()).doesNotContain("without curves");
    try (Browser browser = new Browser(report.page())) {
      for (String chart : List.of("[data-kind=targets]", "[data-kind=convergence]")) {
        browser.scrollTo(chart);
        assertThat(browser.find(chart + " svg").getText()).contains("lShade", "randomSearch");
      }
      assertThat(browser.errors()).isEmpty();
    }
  }

  @Test
  void theWithdrawnFunctionIsLeftOutOnlyWhereFunctionThirtyShowsTheNumbering() throws IOException {
    write("a_2_10.txt", falling(14));
    write("a_29_10.txt", falling(14));
    assertThatThrownBy(() -> CsvImport.add(files, study))
        .hasMessageContainingAll("a_2_10.txt", "numbered from 1 to 29");

    write("a_30_10.txt", falling(14));
    write("a-4-10.txt", falling(14));

    assertThat(String.join("\n", CsvImport.add(files, study).notices()))
        .contains("F2 of a is left out", "a-4-10.txt");
    assertThat(StudyFolder.open(study).problems())
        .extracting(StoredProblem::name)
        .containsExactly("cec2017-f29", "cec2017-f30");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a_5_10.txt|12|1 2|has 13 rows",
        "a_5_10.txt|13|1|line 14: it has 1 numbers",
        "a_5_10.txt|13|1 2.5|run 2: the error rises from 2 to 2.5",
        "a_5_10.txt|13|1 -7|the error -7 is negative",
        "a_5_10.txt|13|0,5 1,5|'0,5' is not a plain number",
        "a_31_10.txt|13|1 2|no function 31",
        "a_5_10.txt|16|0.5 1|ends with the run's evaluations"
      })
  void aFileThatIsNotTheCompetitionsImportsNothing(
      String name, int rows, String last, String message) throws IOException {
    Path file = write(name, falling(rows) + last);

    assertThatThrownBy(() -> CsvImport.add(file, study))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
    assertThat(study).isEmptyDirectory();
  }

  @Test
  void aTableWithTheNameOfACompetitionsFileIsStillATable() throws IOException {
    assertThat(
            CsvImport.add(
                    write("runs_1_10.txt", "algorithm,problem,dimension,error\na,b,2,1\n"), study)
                .added())
        .isOne();
  }

  @Test
  void aCorrectedCurveOrCountIsNotTakenForARepeat() throws IOException {
    CsvImport.add(write("a_1_10.txt", falling(16) + "900 900"), study);

    for (String other :
        List.of(falling(16) + "1000 1000", falling(16).replace("16 32", "17 32") + "900 900")) {
      Path file = write("a_1_10.txt", other);
      assertThatThrownBy(() -> CsvImport.add(file, study))
          .hasMessageContainingAll("other evaluations or another curve", "--replace");
    }
  }

  @Test
  void solvedRunsDoNotTakeTheBudgetOfARivalThatHadFewerEvaluations() throws IOException {
    write("a_1_10.txt", falling(16) + "900 900");
    write("b_1_10.txt", falling(15) + "1e-8 1e-8\n150000 160000");

    assertThat(CsvImport.add(files, study).notices())
        .contains("the curves of b in dimension 10 assume a budget of 200000 evaluations");
  }

  @Test
  void valuesInPlaceOfErrorsGetANotice() throws IOException {
    write("errors_5_10.txt", falling(14));
    write("errors_1_10.txt", "5000 6000\n".repeat(14));
    write("values_5_10.txt", "501 502\n".repeat(14));

    assertThat(CsvImport.add(files, study).notices())
        .filteredOn(notice -> notice.contains("if these are values"))
        .singleElement()
        .asString()
        .startsWith("no error of values ");
  }

  @Test
  void aReportWithoutAnAlgorithmLeavesNoTableOfAnEarlierReportBehind() throws IOException {
    write("kept_5_10.txt", falling(14));
    write("Gone_5_10.txt", falling(14));
    write("Gone_1_10.txt", falling(16) + "900 900");
    CsvImport.add(files, study);
    Report.of(study).write();
    Path copy = Files.copy(study.resolve("latex/tests.tex"), study.resolve("latex/my-tests.tex"));

    Report.of(study).without("Gone").write();

    assertThat(study.resolve("cec2022")).isEmptyDirectory();
    assertThat(study.resolve("cec2017").toFile().list())
        .containsExactlyInAnyOrder(
            "README.txt", "errors.csv", "scores.csv", "tables.tex", "cec2017-kept-D10.tex");
    assertThat(study.resolve("latex/tests.tex")).doesNotExist();
    assertThat(copy).exists();
  }
}
