package dev.psokit.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.psokit.core.JMetalFixtures.Theirs;
import dev.psokit.core.plugin.AlgorithmPlugin;
import dev.psokit.core.plugin.Search;
import dev.psokit.core.plugin.Settings;
import dev.psokit.core.problem.EvaluationFailedException;
import dev.psokit.core.problem.FunctionProblem;
import dev.psokit.core.problem.Variable;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/** Journals that a run cannot replay, and the stored forms of both versions. */
class JournalRevisionsTest {
  private final List<String> notices = new ArrayList<>();
  private final List<double[]> seen = new ArrayList<>();
  private final AtomicInteger calls = new AtomicInteger();

  @TempDir private Path folder;

  private record Revised(int revision) implements AlgorithmPlugin {
    private static final AlgorithmPlugin SWARM = new Fixtures.PlainSwarm();

    @Override
    public String name() {
      return SWARM.name();
    }

    @Override
    public String summary() {
      return SWARM.summary();
    }

    @Override
    public void search(Search search, Settings settings) {
      SWARM.search(search, Settings.of(SWARM));
    }
  }

  private Path file() {
    return folder.resolve("run.journal");
  }

  private Optimizer.Builder builder(int revision, DoubleProblem problem, int budget) {
    seen.clear();
    notices.clear();
    return Optimizer.builder(new Revised(revision), problem)
        .seed(3)
        .maxEvaluations(budget)
        .journal(file())
        .onNotice(notices::add)
        .onEvaluation((x, value, violation) -> seen.add(x));
  }

  private Optimizer.Builder bowl(int revision, int budget) {
    return builder(revision, Fixtures.countingBowl(calls), budget);
  }

  /** Leaves only what release 0.1.0 would have written. */
  private void makeFirstVersion() throws IOException {
    Files.writeString(
        file(),
        Files.readString(file())
            .replace("journal 2", "journal 1")
            .replaceAll("# run.*\n", "")
            .replaceAll("\t[a-z]+=[^\t\n]*", ""));
  }

  @Test
  void aNewRevisionGoesOnFromTheBestPointsWithinTheSameBudget() {
    Outcome first = bowl(1, 100).startingPoint(4, 4).solve();
    Outcome second = bowl(2, 160).startingPoint(4, 4).startingPoint(3, 3).solve();

    assertThat(notices.get(0))
        .contains(
            "written by revision 1, and this is revision 2 of plain", "its 100 evaluations count");
    assertThat(notices).noneMatch(notice -> notice.contains("departs"));
    assertThat(seen.get(0)).isEqualTo(first.bestPoint());
    assertThat(seen.subList(0, 5).stream().map(Fixtures::bowl).toList())
        .isSorted()
        .doesNotHaveDuplicates();
    assertThat(seen.get(5)).containsExactly(3, 3);
    assertThat(calls).hasValue(160);
    assertThat(second.evaluations()).isEqualTo(160);
    assertThat(second.bestValue()).isLessThanOrEqualTo(first.bestValue());
  }

  @Test
  void aRunThatWentOnIsItselfResumedExactly() throws IOException {
    bowl(1, 100).solve();
    Outcome whole = bowl(2, 160).solve();
    List<String> lines = Files.readAllLines(file());
    Files.write(file(), lines.subList(0, lines.size() - 20));
    calls.set(0);

    assertThat(bowl(2, 160).solve().trace()).isEqualTo(whole.trace());
    assertThat(calls).hasValue(20);
    assertThat(notices.get(0)).startsWith("resuming from the 140 evaluations");
    assertThat(Files.readAllLines(file())).isEqualTo(lines);
  }

  @Test
  void aFinishedJournalOfAnEarlierRevisionCostsNothing() {
    Outcome first = bowl(1, 100).solve();
    assertThat(bowl(2, 100).solve().bestPoint()).isEqualTo(first.bestPoint());
    assertThat(bowl(3, 50).solve().bestPoint()).isEqualTo(first.bestPoint());
    assertThat(calls).hasValue(100);
  }

  @Test
  void aJournalOfTheFirstReleaseReplaysOnlyForRevisionOne() throws IOException {
    Outcome first = bowl(1, 100).solve();
    makeFirstVersion();
    assertThat(bowl(1, 100).solve().trace()).isEqualTo(first.trace());
    assertThat(Files.readString(file())).startsWith("# psokit-journal 3\n");
    makeFirstVersion();
    bowl(2, 110).solve();
    assertThat(notices.get(0)).contains("written by PSOKit 0.1.0");
    assertThat(calls).hasValue(110);
  }

  @Test
  void anotherScaleOrTheClockGoesOnFromTheBestPoints() {
    FunctionProblem wide =
        FunctionProblem.builder()
            .variables(Variable.real("x", -1e9, 1e9).list(2))
            .minimize(Fixtures::bowl);
    Outcome first = builder(1, wide, 50).linearScale().solve();
    builder(1, wide, 100).solve();
    assertThat(notices.get(0)).contains("another scale");
    assertThat(seen.get(0)).isEqualTo(first.bestPoint());
    for (int i = 0; i < 2; i++) {
      Outcome before =
          builder(1, wide, 1)
              .unlimitedEvaluations()
              .maxTime(Duration.ofHours(1))
              .maxIterations(1)
              .solve();
      assertThat(notices.get(0)).contains("follows the clock");
      assertThat(before.evaluations()).isEqualTo(100 + 27 * (i + 1));
    }
  }

  @Test
  void valuesThatTheFirstReleaseMisreadAreNotTrusted() throws IOException {
    builder(1, new Theirs(0, JMetalFixtures::precomputed), 200).solve();
    makeFirstVersion();
    for (int i = 0; i < 2; i++) {
      Theirs problem = new Theirs(0, JMetalFixtures::precomputed);
      Outcome outcome = builder(1, problem, 300).solve();
      assertThat(outcome.bestPoint()[0]).isGreaterThanOrEqualTo(1);
      assertThat(problem.calls).hasValue(i == 0 ? 301 : 0);
      assertThat(notices.get(0))
          .contains(i == 0 ? "which are evaluated again" : "resuming from the 300");
    }
    assertThat(builder(2, new Theirs(0, JMetalFixtures::precomputed), 300).solve().bestPoint()[0])
        .isGreaterThanOrEqualTo(1);
  }

  @Test
  void aFirstReleasesJournalOfARepairingProblemEndsWithARepairedPoint() throws IOException {
    builder(1, new Theirs(0, JMetalFixtures::weights), 200).solve();
    makeFirstVersion();
    assertThat(
            Arrays.stream(builder(1, new Theirs(0, JMetalFixtures::weights), 5).solve().bestPoint())
                .sum())
        .isCloseTo(1, within(1e-9));
  }

  @Test
  void aFirstReleasesJournalOfAPlainJMetalProblemReplays() throws IOException {
    Theirs problem = new Theirs(0, JMetalFixtures::bowl);
    Outcome first = builder(1, problem, 100).solve();
    makeFirstVersion();
    assertThat(builder(1, problem, 100).solve().trace()).isEqualTo(first.trace());
    assertThat(problem.calls).hasValue(101);
  }

  private static FunctionProblem sample(String... woods) {
    return FunctionProblem.builder()
        .name("sample")
        .variable(Variable.stepped("plate", 0, 1e-4, 1e-5))
        .variable(Variable.oneOf("wood", woods))
        .equality(x -> 99)
        .leastSquares(2, (x, r) -> Arrays.fill(r, 99));
  }

  /** Every later release must open this sample, which has each kind of line and field. */
  @Test
  void opensAJournalOfVersionTwo() throws IOException {
    try (InputStream sample = getClass().getResourceAsStream("/version-2.journal")) {
      Files.copy(sample, file());
    }
    assertThatThrownBy(builder(2, sample("oak", "ash"), 1)::build)
        .hasMessageContaining("another problem");
    Outcome outcome = builder(2, sample("oak", "pine"), 9).solve();
    assertThat(outcome.bestTexts())
        .containsExactly(Map.entry("plate", "0.00004"), Map.entry("wood", "pine"));
    assertThat(outcome.bestValue()).isEqualTo(2);
    assertThat(Files.readString(file()))
        .containsPattern("\n9\t0(\\.0000?\\d)?\t(oak|pine)\t19602.0\t98.999999\th=99.0\n");
  }

  @Test
  void opensAJournalOfVersionThree() throws IOException {
    try (InputStream sample = getClass().getResourceAsStream("/version-3.journal")) {
      Files.copy(sample, file());
    }

    Outcome outcome = builder(1, sample("oak", "pine"), 9).solve();

    assertThat(outcome.bestValue()).isEqualTo(2);
    assertThat(outcome.outputs()).containsOnlyKeys("mass", "flow");
    assertThat(outcome.outputs().get("flow")).containsExactly(3, 4);
  }

  @ParameterizedTest
  @CsvSource({
    "'\tpine\t', '\telm\t', no value of wood",
    "'h=', 'z=', fields",
    "'\tbudget', '', fields",
    "'repaired=4.0E-5,', 'repaired=', repaired point"
  })
  void damageToTheNewFieldsIsNamed(String good, String bad, String cause) throws IOException {
    try (InputStream sample = getClass().getResourceAsStream("/version-2.journal")) {
      Files.writeString(
          file(), new String(sample.readAllBytes(), StandardCharsets.UTF_8).replace(good, bad));
    }
    assertThatThrownBy(builder(2, sample("oak", "pine"), 9)::solve)
        .hasMessageContainingAll("is damaged", cause);
  }

  /** Exits with 0 if it can lock the file. */
  static final class Stranger {
    public static void main(String[] arguments) throws IOException {
      try (RandomAccessFile file = new RandomAccessFile(arguments[0], "rw")) {
        System.exit(file.getChannel().tryLock() == null ? 7 : 0);
      }
    }
  }

  @Test
  void aSecondBuildLeavesALiveJournalLocked()
      throws IOException, InterruptedException, java.net.URISyntaxException {
    Path classes =
        Path.of(Stranger.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    ProcessBuilder stranger =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            classes.toString(),
            Stranger.class.getName(),
            file().toString());
    try (AskTell live = bowl(1, 40).seed(77).build().askTell()) {
      live.tell(new double[live.ask().size()]);
      Path link = Files.createSymbolicLink(folder.resolve("link"), file());
      Optimizer second = Optimizer.builder(new Revised(1), Fixtures.bowl()).journal(link).build();
      assertThat(second.seed()).isEqualTo(77);
      assertThatThrownBy(second::run).hasMessageContaining("another run is using");
      assertThat(stranger.start().waitFor()).isEqualTo(7);
      live.tell(1.0);
    }
    assertThat(bowl(1, 17).seed(77).solve().evaluations()).isEqualTo(17);
    assertThat(calls).hasValue(0);
  }

  @Test
  void aJournalIsWrittenAsDocumentedInAFolderThatItMakes() throws IOException {
    Path nested = folder.resolve("new/run.journal");
    Theirs problem =
        new Theirs(
            1,
            solution -> {
              if (JMetalFixtures.x(solution, 0) < 0) {
                throw new EvaluationFailedException("negative\tweight");
              }
              JMetalFixtures.weights(solution);
              solution.objectives()[0] = 2;
              solution.constraints()[0] = 5;
            });
    Optimizer.Builder builder =
        Fixtures.scripted(
                problem,
                search -> search.evaluateAll(new double[][] {{-1, 1}, {1, 3}}, 2, new double[2]))
            .seed(4)
            .journal(nested);
    builder.solve();
    assertThat(Files.readAllLines(nested).subList(2, 7))
        .containsExactly(
            "# seed 4",
            "evaluation\tx1\tx2\tvalue\tg1",
            "# run\tscripted\t1\tfresh\tbudget\t-\t1\t-\t1\t-",
            "1\t-1.0\t1.0\tfailed\tnegative weight",
            "2\t1.0\t3.0\t2.0\t-5.0\trepaired=0.25,0.75\tattributes=1");

    Optimizer replayed = builder.build();
    replayed.run();
    assertThat(replayed.outcome().warnings())
        .containsExactly("1 of 2 evaluations failed. The last failure: negative weight");
    assertThat(problem.calls).hasValue(2);
    assertThat(replayed.result().attributes()).containsEntry("first", 0.25);

    builder.maxEvaluations(1).onNotice(notices::add).solve();
    assertThat(notices).anyMatch(notice -> notice.contains("ends before the journal does"));
  }

  @Test
  void theBestPointsOfAJournalAreDistinctAndHaveValues() {
    FunctionProblem problem =
        FunctionProblem.builder()
            .variable(Variable.oneOf("wood", "oak", "pine", "ash"))
            .minimize(x -> x[0] == 2 ? Double.NaN : -x[0]);
    builder(1, problem, 16).solve();
    builder(2, problem, 16).solve();
    assertThat(seen).containsExactly(new double[] {1}, new double[] {0});
  }
}
