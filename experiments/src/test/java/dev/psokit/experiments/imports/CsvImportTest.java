package dev.psokit.experiments.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.psokit.core.InvalidInputException;
import dev.psokit.experiments.Budget;
import dev.psokit.experiments.report.Browser;
import dev.psokit.experiments.report.Report;
import dev.psokit.experiments.report.WrittenReport;
import dev.psokit.experiments.store.StoredRun;
import dev.psokit.experiments.store.StudyFolder;
import dev.psokit.experiments.study.AlgorithmEntry;
import dev.psokit.experiments.study.Study;
import dev.psokit.experiments.study.StudyBuilder;
import dev.psokit.problems.Problems;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvImportTest {
  private static final String HEADER =
      "algorithm,problem,dimension,best_value,error,run,instance\n";

  @TempDir Path files;

  private Path folder() {
    return files.resolve("study");
  }

  private static StudyBuilder own() {
    return Study.builder()
        .algorithms("pso")
        .problems("sphere", "bbob-f1")
        .dimensions(2)
        .runs(5)
        .budget(Budget.evaluations(100));
  }

  private CsvImport add(String text) throws IOException {
    return CsvImport.add(Files.writeString(files.resolve("results.csv"), text), folder());
  }

  private List<StoredRun> imported() {
    List<StoredRun> runs = new ArrayList<>();
    StudyFolder.open(folder()).forEachRun(runs::add);
    return runs.stream().filter(StoredRun::imported).toList();
  }

  private Map<Path, String> contents() throws IOException {
    Map<Path, String> contents = new HashMap<>();
    try (Stream<Path> all = Files.walk(folder())) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        contents.put(file, Files.readString(file));
      }
    }
    return contents;
  }

  @Test
  @Tag("slow")
  void anImportedRivalIsTestedAndPlottedButHasNoCurve() throws IOException {
    own().build().run(folder());
    add(
        "algorithm,problem,dimension,error\n"
            + "<i>GA,Sphere,2,1e-20\n<i>GA,bbob_f1,2,1e-3\n".repeat(5));
    WrittenReport report = Report.of(folder()).write();

    assertThat(report.verdict()).isEqualTo("<i>GA wins: it is significantly better than pso.");
    assertThat(report.summary()).contains("<i>GA (imported)", "Imported, without curves");
    assertThat(folder().resolve("runs.csv"))
        .content()
        .contains("seconds,imported\n<i>GA,bbob-f1,2,,1,,,,0.001,true,,true\n", ",false\n");
    assertThat(folder().resolve("iohprofiler")).isDirectoryNotContaining("glob:**GA");
    try (Browser browser = new Browser(report.page())) {
      browser.scrollTo("[data-kind=targets]");
      assertThat(browser.find("[data-kind=targets] svg").getText())
          .contains("pso")
          .doesNotContain("GA");
      browser.scrollTo("[data-kind=boxes]");
      assertThat(browser.find("[data-kind=boxes] svg").getText()).contains("pso", "<i>GA");
      assertThat(browser.find("[data-kind=convergence] svg").getText())
          .contains("pso")
          .doesNotContain("GA");
      assertThat(browser.errors()).isEmpty();
    }
  }

  @Test
  void aBestValueIsMeasuredFromItsInstancesOptimum() throws IOException {
    double optimum = Problems.create("bbob-f1", 2, 7).optimum().orElseThrow();
    add(
        HEADER
            + "ga,bbob-f1,2,"
            + (optimum + 2)
            + ",,,7\nga,cec2017-f3,10,,1e-20,,\nga,cec2017-f3,10,301,,,\nga,sphere,2,Inf,,,\n");

    assertThat(imported())
        .extracting(run -> run.error().orElseThrow())
        .containsExactly((optimum + 2) - optimum, 1e-20, 1.0, Double.POSITIVE_INFINITY);
    assertThat(StudyFolder.open(folder()).problems())
        .allMatch(
            problem -> problem.caveat().isEmpty() && !problem.summary().contains("generated"));
  }

  @Test
  void aMaximizedProblemFileIsComparedTheRightWayRound() throws IOException {
    Path hill =
        Files.writeString(
            files.resolve("hill.yaml"),
            "variables: [{name: x, lower: 1, upper: 2}]\nmaximize: 5 - x^2");
    Study.builder()
        .algorithms("pso")
        .problems(hill.toString())
        .runs(5)
        .budget(Budget.evaluations(50))
        .build()
        .run(folder());
    Files.delete(hill);
    add("algorithm,problem,dimension,best_value,evaluations\n" + "low,hill,1,-1,5000\n".repeat(5));

    assertThat(Report.of(folder()).write().verdict())
        .startsWith("pso wins")
        .endsWith("The budgets were unequal.");
  }

  @Test
  void importingAgainAddsOnlyWhatIsNewAndMendsADamagedFile() throws IOException {
    String rows = HEADER + "ga,mine,3,4,,0,\nga,mine,3,5,,1,\n";
    assertThat(add(rows).notices()).singleElement().asString().contains("does not know mine");
    Map<Path, String> before = contents();

    CsvImport again = add(rows);
    assertThat(List.of(again.added(), again.repeated())).containsExactly(0, 2);
    assertThat(contents()).isEqualTo(before);

    assertThat(add(rows + "ga,mine,3,6,,2,\n").added()).isOne();
    Files.writeString(folder().resolve("data/ga/mineD3/IMPORTED.json"), "{");
    StudyFolder damaged = StudyFolder.open(folder());
    damaged.forEachRun(run -> {});
    assertThat(damaged.damage()).singleElement().asString().contains("import its runs again");
    assertThat(add(rows).added()).isEqualTo(2);
    assertThat(Report.of(folder()).write().summary()).contains("Missing runs", "ga (1)");
  }

  @Test
  void importedRunsAreNeverRunAgainOrOverwritten() throws IOException {
    add(HEADER + "clpso,sphere,2,4,,,\n");
    List<StoredRun> before = imported();
    assertThatThrownBy(() -> Study.load(folder())).hasMessageContaining("only imported runs");

    assertThat(own().seed(9).build().run(folder()).completed()).isEqualTo(10);
    assertThat(Study.load(folder()).run(folder()).reused()).isEqualTo(10);
    assertThatThrownBy(() -> own().seed(9).algorithms("clpso").build().run(folder()))
        .hasMessageContaining("never run again");
    assertThat(imported()).isEqualTo(before).hasSize(1);

    List<String> notices = new ArrayList<>();
    Study.load(folder()).runner(files.resolve("repeated")).onNotice(notices::add).run();
    assertThat(notices).singleElement().asString().contains("imported runs of clpso stay in");
  }

  @Test
  void valuesOnAProblemThatWasTakenAsMinimizedCannotMeetAMaximizedOne() throws IOException {
    add(HEADER + "ga,hill,1,4,,,\n");
    Path hill =
        Files.writeString(
            files.resolve("hill.yaml"),
            "variables: [{name: x, lower: 1, upper: 2}]\nmaximize: 5 - x^2");

    assertThatThrownBy(() -> own().problems(hill.toString()).build().run(folder()))
        .hasMessageContaining("the goal of hill was 'minimize'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ga,sphere,2,abc,,,|'abc' is not a plain number",
        "ga,sphere,2,NaN,,,|write Inf",
        "ga,sphere,2,,,,|no best_value and no error",
        ",sphere,2,1,,,|the cell is empty",
        "ga,sphere,,1,,,|the cell is empty",
        "ga,sphere,2.5,1,,,|whole number",
        "ga,sphere,2,1.5,,20.000,|decimals or thousands",
        "ga,sphere,2,1,,-1,|whole number from 0",
        "ga,sphere,2,1,,,0|whole number from 1",
        "ga,sphre,2,1,,,|nearest: sphere",
        "ga,../hill.yaml,2,1,,,|unknown problem",
        "ga,welded-beam,9,1,,,|4 variables",
        "ga,bbob-f1,2,80,,,|differs between instances",
        "ga,cec2017-f3,10,405,5,,|the optimum of cec2017-f3 is 300",
        "pso,sphere,2,1,,,|another name",
        "ga,sphere,2,1,,1,|use --replace",
        "ga,cec2017-f5,10,41.5,,,|41.5 is better than 500, the optimum of cec2017-f5",
        "ga,cec2017-f5,10,499.6,,,|499.6 is better than 500",
        "ga,Sphere,2,-450,,,|-450 is better than 0",
        "ga,sphere,2,-Inf,,,|is better than 0",
        "ga,sphere,2,,-0.01,,|the error -0.01 is negative",
        "ga,cec2017-f2,10,,0,,|numbered from 1 to 29",
        "ga,sphere,2,7,,2,|also at"
      })
  void aBadRowImportsNothingAndNamesItsLine(String row, String message) throws IOException {
    own().runs(1).build().run(folder());
    add(HEADER + "ga,sphere,2,3,,1,\n");
    Map<Path, String> before = contents();

    assertThatThrownBy(() -> add(HEADER + "ga,sphere,2,7,,2,\n\n" + row + "\n"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("results.csv, line 4", message);
    assertThat(contents()).isEqualTo(before);
  }

  @Test
  void aRefusalMakesNoFolder() {
    assertThatThrownBy(() -> add("algorithm,problem,dim,error\nga,sphere,2,1\n"))
        .hasMessageContaining("no column is named dimension");
    assertThatThrownBy(() -> add(HEADER + "ga,mine,2,1,,,\nga,mine,2,,1,,\n"))
        .hasMessageContainingAll("line 3", "no known optimum");
    assertThat(folder()).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16"})
  void aSpreadsheetsFileGivesThePlainFilesRuns(String charset) throws IOException {
    String sheet =
        "My results\r\n\r\nAlgorithm;Problem;Dimension;Best Value;Feasible;Notes\r\nGA, 50;sphere;2;1,5E-03;TRUE;x\r\nGA, 50;sphere;2;-0,25;no;\r\n";
    CsvImport done =
        CsvImport.add(
            Files.writeString(files.resolve("sheet.csv"), sheet, Charset.forName(charset)),
            folder());

    assertThat(imported())
        .extracting(run -> run.algorithm() + " " + run.bestValue() + " " + run.feasible())
        .containsExactly("GA, 50 0.0015 true", "GA, 50 -0.25 false");
    assertThat(done.notices()).first().asString().contains("only these are read");
  }

  @Test
  void aStudysOwnTableImportsAsTheSameFigures() throws IOException {
    Path first = files.resolve("first");
    own()
        .algorithm(AlgorithmEntry.of("random-search").label("=1"))
        .problems("welded-beam")
        .build()
        .run(first);
    String verdict = Report.of(first).write().verdict();

    assertThat(CsvImport.add(first.resolve("runs.csv"), folder()).notices())
        .hasSize(2)
        .allMatch(notice -> notice.contains("is taken for the problem"));
    assertThat(Report.of(folder()).write().verdict()).isEqualTo(verdict);
    assertThat(Files.readAllLines(folder().resolve("tables/ranks.csv")))
        .containsExactlyInAnyOrderElementsOf(Files.readAllLines(first.resolve("tables/ranks.csv")));
  }

  @Test
  void aValueThatOnlyRoundingPutsBeyondTheOptimumIsKeptAndPointedOut() throws IOException {
    add(HEADER + "ga,welded-beam,4,1.72,,,\nga,cec2017-f3,10,299.9999999999,,,\n");

    assertThat(Report.of(folder()).write().summary())
        .contains("better than the known optimum", "ga (1)");
  }

  @Test
  void theWithdrawnFunctionAndANegativeErrorAreRefusedInANewFolderToo() {
    assertThatThrownBy(() -> add(HEADER + "ga,cec2017-f1,10,,0,,\nga,cec2017-f2,10,,0,,\n"))
        .hasMessageContainingAll("line 3", "withdrew F2");
    assertThatThrownBy(() -> add(HEADER + "ga,mine,10,,-3,,\n"))
        .hasMessageContaining("is negative");
    assertThatThrownBy(() -> add(HEADER + "ga,schwefel,30,-12569,,,\n"))
        .hasMessageContaining("another name");
    assertThat(folder()).doesNotExist();
  }

  @Test
  void aCommonNameIsOursOnlyIfItsValuesCanBeAndEitherWayIsSaid() throws IOException {
    CsvImport done =
        add(
            HEADER
                + "B,Schwefel,30,3,,,\n"
                + "A,Schwefel,30,-12550,,,\nB,Schwefel,30,-6150,,,\n".repeat(5)
                + "A,Spring,7,1,,,\n");

    assertThat(done.notices().get(0)).startsWith("Schwefel is not taken for the problem schwefel");
    assertThat(done.notices().get(1)).startsWith("Spring is not taken for the problem spring");
    assertThat(Report.of(folder()).write().verdict()).startsWith("A wins");
    assertThat(add(HEADER + "A,Ackley,2,1,,,\nB,Ackley,2,1,,,\n").notices())
        .singleElement()
        .asString()
        .startsWith("Ackley is taken for the problem ackley");
  }

  @Test
  void replacingDropsAllEarlierRunsOfAPairAndNoOthers() throws IOException {
    own().runs(1).build().run(folder());
    add(
        HEADER
            + "Mine,sphere,2,,0.35,,\nMine,sphere,2,,0.4,,\nMine,bbob-f1,2,,7,,\nRival,sphere,2,,1.5,,\n");
    Path corrected = Files.writeString(files.resolve("new.csv"), HEADER + "Mine,Sphere,2,,3.5,,\n");
    Path bad = Files.writeString(files.resolve("bad.csv"), HEADER + "pso,sphere,2,,1,,\n");
    Map<Path, String> before = contents();
    assertThatThrownBy(() -> CsvImport.replace(List.of(corrected, bad), folder()))
        .hasMessageContaining("PSOKit ran 'pso'");
    assertThat(contents()).isEqualTo(before);

    CsvImport done = CsvImport.replace(List.of(corrected, corrected), folder());

    assertThat(imported())
        .extracting(run -> run.error().orElseThrow())
        .containsExactly(7.0, 3.5, 1.5);
    assertThat(done.notices())
        .contains(
            "earlier runs that were replaced: 2; the same algorithms keep 1 on other problems");
    assertThat(Report.of(folder()).write().summary()).doesNotContain("Missing");
  }

  @Test
  void aReportWithoutAnAlgorithmRanksTheOthersAloneAndKeepsItsRuns() throws IOException {
    add(
        HEADER
            + "wrong,sphere,2,,0,,\nde,sphere,2,,1,,\nga,sphere,2,,2,,\n".repeat(5)
            + "wrong,slip,2,,0,,\n");
    Report report = Report.of(folder());

    WrittenReport rest = report.reference("ga").without("WRONG").write();

    assertThat(rest.verdict()).startsWith("de wins");
    assertThat(rest.summary()).contains("wrong is left out of this report").doesNotContain("slip");
    assertThat(folder().resolve("tables/results.csv"))
        .content()
        .doesNotContain("wrong")
        .contains(",ga,");
    assertThat(folder().resolve("runs.csv")).content().contains("wrong");
    assertThat(report.write().verdict()).startsWith("wrong wins");
    assertThatThrownBy(() -> report.without("wrnog")).hasMessageContaining("nearest: wrong");
    assertThatThrownBy(() -> report.without("wrong", "de", "ga"))
        .hasMessageContaining("keep at least one");
    assertThatThrownBy(() -> report.reference("ga").without("ga"))
        .hasMessageContaining("is the reference");
  }

  @Test
  void aLeadThatRoundingMayHaveGivenIsPointedOut() throws IOException {
    add(
        HEADER
            + "a,cec2022-f9,10,2.53e3,229.28,,\nb,cec2022-f9,10,,229.28,,\nc,cec2022-f9,10,,230,,\n");
    assertThat(Report.of(folder()).write().page()).content().doesNotContain("decide ranks");

    add(HEADER + "d,cec2022-f9,10,,229.2843827,,\n");
    WrittenReport report = Report.of(folder()).write();
    assertThat(report.summary()).contains("cec2022-f9: an imported median agrees");
    assertThat(report.page()).content().doesNotContain("agree to ten digits");

    add(HEADER + "e,cec2022-f9,10,,229.28438270001,,\n");
    assertThat(Report.of(folder()).write().page()).content().contains("agree to ten digits");
  }

  @Test
  void aRowThatIsCommentedOutIsRefusedButALabelMayBeginWithTheSign() throws IOException {
    assertThatThrownBy(() -> add(HEADER + "DE,p,2,1,,,\n# DE,p,2,9,,,\n"))
        .hasMessageContaining("line 3: the row is commented out");

    assertThat(add(HEADER + "DE,p,2,1,,,\n#1,p,2,9,,,\n").added()).isEqualTo(2);
  }

  @Test
  void twoSpellingsOfAnUnknownProblemAreNotPooledWithoutAWord() throws IOException {
    assertThat(add(HEADER + "DE,F1,2,1,,,\nDE,f1,2,100,,,\n").notices())
        .anyMatch(notice -> notice.startsWith("f1 is taken for the problem F1"));
  }
}
