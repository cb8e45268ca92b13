package dev.psokit.experiments.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.psokit.core.problem.ArrayProblem;
import dev.psokit.core.problem.Objective;
import dev.psokit.core.problem.Variable;
import dev.psokit.experiments.Budget;
import dev.psokit.experiments.competition.internal.Competition;
import dev.psokit.experiments.imports.CsvImport;
import dev.psokit.experiments.study.Study;
import dev.psokit.problems.ProblemPlugin;
import dev.psokit.problems.Problems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

class CompetitionTest {
  @TempDir Path folder;
  @TempDir Path files;

  /** Takes the error from 1,000 down by 1 with each evaluation, to 0. */
  private record Countdown(String name, String summary) implements ProblemPlugin {
    @Override
    public DoubleProblem create(int dimension, int instance) {
      return new ArrayProblem(name, Variable.real("x", 0, 1).list(dimension), 0) {
        @Override
        public OptionalDouble optimum() {
          return OptionalDouble.of(300);
        }

        @Override
        public Objective newObjective() {
          AtomicInteger left = new AtomicInteger(1000);
          return (point, constraints) -> 300 + Math.max(0, left.decrementAndGet());
        }
      };
    }
  }

  private List<String> resultFile(String suite, long budget) throws IOException {
    Scripts.report(
        Study.builder()
            .algorithms("random-search")
            .problem(new Countdown(suite + "-f3", ""))
            .dimensions(10)
            .runs(2)
            .budget(Budget.evaluations(budget))
            .stopAtError(1e-8),
        folder);
    return Files.readAllLines(folder.resolve(suite).resolve("randomSearch_3_10.txt"));
  }

  @Test
  void aCompetitionHasTheProblemsOfItsSuiteAndNoOther() {
    for (Competition competition : Competition.values()) {
      List<ProblemPlugin> suite = Problems.expand(competition.name());
      assertThat(Problems.all())
          .filteredOn(problem -> Competition.of(problem.name()).equals(Optional.of(competition)))
          .containsExactlyElementsOf(suite)
          .hasSize(competition.functions());
    }
    assertThat(Competition.CEC2017.number("cec2017-f30")).isEqualTo(30);
    assertThat(Competition.of("cec2017-f2")).isEmpty();
  }

  @Test
  void theCheckpointsAreThoseOfTheCompetitions() {
    assertThat(Competition.CEC2022.checkpoints(200_000, 10))
        .containsExactly(
            200, 316, 502, 796, 1261, 2000, 3169, 5023, 7962, 12619, 20000, 31697, 50237, 79621,
            126191, 200000);
    assertThat(Competition.CEC2022.checkpoints(1_000_000, 20))
        .containsExactly(
            125, 227, 414, 754, 1373, 2500, 4551, 8286, 15085, 27464, 50000, 91028, 165722, 301708,
            549280, 1000000);
    assertThat(Competition.CEC2017.checkpoints(100_000, 10))
        .hasSize(14)
        .startsWith(1000, 2000, 3000, 5000, 10_000)
        .endsWith(90_000, 100_000);
  }

  @Test
  void theFilesOf2017HaveTheExactErrorsAndZeroOnceSolved() throws IOException {
    assertThat(resultFile("cec2017", 2100))
        .containsExactly(
            "979 979", "958 958", "937 937", "895 895", "790 790", "580 580", "370 370", "160 160",
            "0 0", "0 0", "0 0", "0 0", "0 0", "0 0");
    assertThat(folder.resolve("cec2017/README.txt"))
        .content()
        .contains("departs", "1 of the 116", "51 finished runs", "the budget is not");
  }

  @Test
  void theFilesOf2022EndWithTheEvaluationsAtWhichARunWasSolved() throws IOException {
    assertThat(resultFile("cec2022", 200_000))
        .hasSize(17)
        .startsWith("800 800", "684 684", "498 498", "204 204", "1e-8 1e-8")
        .endsWith("1e-8 1e-8", "1000 1000");
    assertThat(folder.resolve("cec2022/README.txt"))
        .content()
        .contains("the seeds are not those of Rand_Seeds.txt");
    assertThat(folder.resolve("runs.csv")).content().contains(",1000,300.0,0.0,");
    assertThat(folder.resolve("cec2022/README.txt")).content().doesNotContain("budget");
  }

  private void importRows(String rows) throws IOException {
    CsvImport.add(
        Files.writeString(
            files.resolve("runs.csv"), "algorithm,problem,dimension,error,evaluations\n" + rows),
        folder);
    Report.of(folder).write();
  }

  /**
   * The example of the competition's report: six runs are solved, in this order, and six are not.
   */
  @Test
  void theScoreOf2022CountsThePairsOfRunsWon() throws IOException {
    String order = "PRQQRPQPRQPR";
    importRows(
        IntStream.range(0, order.length())
            .mapToObj(
                i ->
                    order.charAt(i)
                        + ",cec2022-f1,10,"
                        + (i < 6 ? 1e-9 / (1 + i) : i)
                        + ","
                        + (i < 6 ? 100 + i : 200_000)
                        + "\n")
            .collect(Collectors.joining()));

    assertThat(folder.resolve("cec2022/scores.csv"))
        .hasContent("algorithm,score\nQ,18\nP,16\nR,14\n");
  }

  @Test
  @Tag("slow")
  void theScoreOf2017WeighsErrorsAndRanksByDimension() throws Exception {
    importRows(
        """
        a,cec2017-f1,10,1e-9,
        a,cec2017-f1,10,2,
        a,cec2017-f1,10,7,
        a,cec2017-f1,30,6,
        b,cec2017-f1,10,4,
        b,cec2017-f1,30,1,
        """);

    // The errors sum to 1.5 and 0.6, and the ranks to 0.5 and 0.4.
    List<String> scores = Files.readAllLines(folder.resolve("cec2017/scores.csv"));
    assertThat(scores.get(1)).isEqualTo("b,100");
    assertThat(Double.parseDouble(scores.get(2).substring(2))).isCloseTo(20 + 40, within(1e-9));
    assertThat(folder.resolve("cec2017/errors.csv"))
        .content()
        .contains("a,10,1,3,0,7,2,3,3.60555127");
    assertThat(folder.resolve("report.html"))
        .content()
        .contains("a (imported) on CEC 2017, D = 30");
    assertThat(Programs.run(folder.resolve("cec2017"), "pdflatex", "-halt-on-error", "tables.tex"))
        .contains("Output written");
  }

  @Test
  void anImportedErrorOfJustTheLimitIsSolved() throws IOException {
    importRows("floored,cec2022-f1,10,1e-8,100\nexact,cec2022-f1,10,7e-9,200\n");

    assertThat(Report.of(folder).write().verdict()).contains("tie in rank");
    assertThat(folder.resolve("cec2022/scores.csv"))
        .hasContent("algorithm,score\nfloored,1\nexact,0\n");
    assertThat(folder.resolve("cec2022/README.txt")).content().doesNotContain("slowest");

    importRows("silent,cec2022-f1,10,0,\n");
    assertThat(folder.resolve("cec2022/README.txt")).content().contains("score as the slowest");
  }

  @Test
  void aFunctionThatTheCompetitionLacksIsNotScored() throws IOException {
    importRows("a,cec2017-f1,10,1,\na,cec2017-f30,10,1,\na,cec2017-f31,10,1,\n");

    assertThat(folder.resolve("cec2017/README.txt")).content().contains("2 of the 116");
  }
}
