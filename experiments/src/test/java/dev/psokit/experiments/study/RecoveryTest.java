package dev.psokit.experiments.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.psokit.core.InvalidInputException;
import dev.psokit.experiments.Budget;
import dev.psokit.experiments.report.Report;
import dev.psokit.experiments.store.StudyFolder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecoveryTest {
  private static final String PAIR = "data/eopso/rastriginD3/";

  @TempDir Path folder;
  @TempDir Path other;

  /** Runs that are over at once, so that a kill is likely to fall while files are written. */
  private static Study many() {
    return Studies.on("sphere").algorithms("pso").runs(1500).budget(Budget.evaluations(2)).build();
  }

  /** Runs {@link #many()}, says when it has made some runs, and stops short of the last ones. */
  static final class Child {
    public static void main(String[] arguments) {
      many()
          .runner(Path.of(arguments[0]))
          .threads(2)
          .onProgress(
              progress -> {
                if (progress.completed() == 20) {
                  System.out.println("under way");
                }
                if (progress.completed() == 400) {
                  new CompletableFuture<>().join();
                }
              })
          .run();
    }
  }

  @Test
  @Timeout(300)
  @Tag("slow")
  void aKilledStudyHoldsItsFolderUntilThenAndIsFinishedLater() throws Exception {
    for (int kill = 0; kill < 3; kill++) {
      Process child =
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "-XX:TieredStopAtLevel=1",
                  "-cp",
                  System.getProperty("java.class.path"),
                  Child.class.getName(),
                  folder.toString())
              .redirectErrorStream(true)
              .start();
      try {
        assertThat(child.inputReader().readLine()).isEqualTo("under way");
        if (kill == 0) {
          assertThatThrownBy(() -> many().run(folder)).hasMessageContaining("in use");
        }
      } finally {
        child.destroyForcibly().waitFor();
      }
    }
    List<String> notices = new ArrayList<>();
    StudyResult result = many().runner(folder).onNotice(notices::add).run();
    many().run(other);

    assertThat(result.reused()).isBetween(60L, 1210L);
    assertThat(notices).isEmpty();
    assertThat(Studies.rows(folder)).hasSize(1501).isEqualTo(Studies.rows(other));
  }

  @Test
  void aReportMakesTheTableThatAKilledStudyDidNot() throws IOException {
    Studies.small().build().run(folder);
    List<String> rows = Studies.rows(folder);
    Files.delete(folder.resolve("runs.csv"));

    Report.of(folder).write();
    assertThat(Studies.rows(folder)).isEqualTo(rows);
  }

  @Test
  void aSecondStudyInTheSameProcessIsRefused() {
    Study study = Studies.small().build();

    assertThatThrownBy(() -> study.runner(folder).onProgress(any -> study.run(folder)).run())
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("in use");
    assertThat(study.run(folder).completed()).isEqualTo(12);
  }

  @ParameterizedTest
  @ValueSource(strings = {"FUN1.csv", "VAR1.csv", "RUN1.json"})
  void aDamagedFileIsNamedAndItsRunMadeAgain(String name) throws IOException {
    Study study = Studies.small().build();
    study.run(folder);
    List<String> rows = Studies.rows(folder);
    Path file = folder.resolve(PAIR + name);
    String text = Files.readString(file);
    String neighbour = Files.readString(folder.resolve(PAIR + name.replace('1', '2')));

    for (String damaged :
        List.of(
            "", text.substring(0, text.length() / 2), text.replaceFirst("\\.", ".7"), neighbour)) {
      Files.writeString(file, damaged);
      StudyFolder stored = StudyFolder.open(folder);
      assertThat(stored.runs(stored.algorithms().get(0), stored.problems().get(1))).hasSize(2);
      assertThat(stored.damage()).containsExactly(file + " is damaged");

      List<String> notices = new ArrayList<>();
      assertThat(study.runner(folder).onNotice(notices::add).run().completed()).isEqualTo(1);
      assertThat(notices).containsExactly(file + " is damaged; running it again");
      assertThat(Studies.rows(folder)).isEqualTo(rows);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {PAIR + "RUN1.json", PAIR + "FUN1.csv.tmp", "runs.csv.tmp", "study.json.tmp"})
  void aFullDiskStopsTheStudyAndLosesNothing(String name) throws IOException {
    Path full = Path.of("/dev/full");
    assumeTrue(Files.isWritable(full), "there is no device that is always full");
    Studies.small().runs(1).build().run(folder);
    Study study = Studies.small().build();
    Files.createSymbolicLink(folder.resolve(name), full);

    assertThatThrownBy(() -> study.run(folder))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContaining("finished runs are kept");
    Files.deleteIfExists(folder.resolve(name));
    assertThat(study.run(folder).reused()).isGreaterThanOrEqualTo(4);
    study.run(other);
    assertThat(Studies.rows(folder)).isEqualTo(Studies.rows(other));
  }
}
