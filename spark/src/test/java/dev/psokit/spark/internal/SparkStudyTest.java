package dev.psokit.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.plugin.AlgorithmPlugin;
import dev.psokit.core.plugin.Search;
import dev.psokit.core.plugin.Settings;
import dev.psokit.core.problem.FunctionProblem;
import dev.psokit.experiments.Budget;
import dev.psokit.experiments.store.FailedRun;
import dev.psokit.experiments.study.AlgorithmEntry;
import dev.psokit.experiments.study.Study;
import dev.psokit.experiments.study.StudyBuilder;
import dev.psokit.experiments.study.StudyResult;
import dev.psokit.experiments.study.StudyRunner;
import java.io.IOException;
import java.io.Serializable;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.ExecutorLostFailure;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkFiles;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.scheduler.SparkListenerExecutorRemoved;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.util.TaskCompletionListener;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.uma.jmetal.problem.singleobjective.Griewank;
import org.uma.jmetal.problem.singleobjective.NIntegerMin;
import scala.Option;

@Timeout(300)
@Tag("slow")
class SparkStudyTest {
  @TempDir Path threads;
  @TempDir Path spark;
  @TempDir Path files;

  private record Broken(String name, String summary) implements AlgorithmPlugin, Serializable {
    @Override
    public void search(Search search, Settings settings) {
      throw new StackOverflowError("too deep");
    }
  }

  /** Fails its whole task from outside the run, as the end of its executor would. */
  private record Fatal(String name, String summary) implements AlgorithmPlugin, Serializable {
    @Override
    public void search(Search search, Settings settings) {
      TaskCompletionListener crash =
          task -> {
            throw new IllegalStateException("crashed");
          };
      TaskContext.get().addTaskCompletionListener(crash);
    }
  }

  private static StudyBuilder small() {
    return Study.builder()
        .algorithms("jmetal-de")
        .algorithm(AlgorithmEntry.of("eopso").sweep("jumping-rate", 0.1, 0.5))
        .problems("rastrigin-shifted", "welded-beam")
        .dimensions(4)
        .runs(8)
        .budget(Budget.evaluations(300));
  }

  private static List<String> rows(Path folder) throws IOException {
    return Files.readAllLines(folder.resolve("runs.csv")).stream()
        .map(line -> line.substring(0, line.lastIndexOf(',')))
        .toList();
  }

  @Test
  void aStudyBegunOnThreadsEndsOnSparkWithTheSameRowsAndFailures() throws IOException {
    Path file = files.resolve("hill.yaml");
    Files.writeString(file, "variables: [{name: x, lower: -1, upper: 1}]\nmaximize: 5 - x^2");
    StudyBuilder builder =
        small()
            .problems(file.toString())
            .problem(new Griewank(3))
            .problem(new NIntegerMin(2, 5, 0, 9))
            .algorithm(AlgorithmEntry.of(new Broken("broken", "Throws")));
    StudyResult expected = builder.build().run(threads);
    builder.runs(2).build().run(spark);

    StudyResult result = builder.runs(8).build().runner(spark).spark("local[2]").run();
    assertThat(List.of(result.reused(), result.completed(), result.failed()))
        .containsExactly(30L, 90L, 40L);
    assertThat(rows(spark)).isEqualTo(rows(threads));
    assertThat(result.failures().stream().map(FailedRun::toString))
        .containsExactlyElementsOf(expected.failures().stream().map(FailedRun::toString).toList());
  }

  @Test
  void aRunThatTakesItsTaskDownFailsAlone() throws IOException {
    small().runs(2).build().run(threads);
    Study study = small().runs(2).algorithm(AlgorithmEntry.of(new Fatal("fatal", "Dies"))).build();

    StudyResult result = study.runner(spark).spark("local[2]").run();
    assertThat(rows(spark)).isEqualTo(rows(threads));
    assertThat(result.failures())
        .hasSize(4)
        .allSatisfy(failure -> assertThat(failure.cause()).contains("crashed"));
  }

  @Test
  void aBorrowedContextKeepsItsJarsAndSettings() throws IOException {
    SparkConf settings =
        new SparkConf()
            .setMaster("local[1]")
            .setAppName("mine")
            .set("spark.ui.enabled", "false")
            .set("spark.log.level", "ERROR")
            .set("spark.driver.host", "127.0.0.1");
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    List<String> notices = new ArrayList<>();
    try (JavaSparkContext mine = new JavaSparkContext(settings);
        URLClassLoader plugins = new URLClassLoader(new URL[] {files.toUri().toURL()}, before)) {
      thread.setContextClassLoader(plugins);
      for (int runs = 1; runs <= 2; runs++) {
        small().runs(runs).build().runner(spark).spark("submit").onNotice(notices::add).run();
      }

      List<Path> served;
      try (Stream<Path> copies =
          Files.list(Path.of(SparkFiles.getRootDirectory(), "psokit-jars"))) {
        served = copies.toList();
      }
      assertThat(served).isNotEmpty().hasSize(mine.sc().listJars().size());
      assertOnlyALostTaskIsALostExecutor();
      assertThat(mine.parallelize(List.of(1, 2, 3)).count()).isEqualTo(3);
      assertThat(mine.getLocalProperty("spark.job.interruptOnCancel")).isNull();
    } finally {
      thread.setContextClassLoader(before);
    }
    assertThat(notices).isEmpty();
    assertThat(rows(spark)).hasSize(1 + 12);
  }

  private static void assertOnlyALostTaskIsALostExecutor() {
    List<String> notices = new ArrayList<>();
    try (ExecutorWatch watch =
        ExecutorWatch.ofStudy(Session.open(Master.of("submit")), notices::add)) {
      watch.onExecutorRemoved(
          new SparkListenerExecutorRemoved(0, "6", "Executor killed by driver."));
      watch.check();
      assertThat(notices).isEmpty();

      ExecutorLostFailure lost = new ExecutorLostFailure("7", true, Option.empty());
      watch.onTaskEnd(new SparkListenerTaskEnd(0, 0, "", lost, null, null, null));
      watch.check();
      watch.check();
      assertThat(notices).singleElement().asString().contains("lost an executor");
    }
  }

  @Test
  void cancellingKeepsWhatHasArrived() throws IOException {
    StudyRunner runner = small().runs(500).build().runner(spark).spark("local[2]");
    StudyResult result =
        runner
            .onProgress(
                progress -> {
                  if (progress.done() == 3) {
                    runner.cancel();
                  }
                })
            .run();

    assertThat(result.cancelled()).isTrue();
    assertThat(result.failures()).isEmpty();
    assertThat(rows(spark)).hasSize(1 + (int) result.completed()).hasSizeGreaterThan(3);
  }

  @Test
  void anUnreachableMasterIsRefusedBeforeAnyWork() throws IOException {
    int closed;
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      closed = socket.getLocalPort();
    }

    assertThatThrownBy(() -> small().build().runner(spark).spark("spark://127.0.0.1:" + closed))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(closed + " cannot be reached");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "local[0]", "locl", "spark://", "spark://127.0.0.1"})
  void aMalformedMasterIsRefusedWithTheAllowedForms(String master) {
    assertThatThrownBy(() -> small().build().runner(spark).spark(master))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("spark://HOST:PORT");
  }

  @Test
  void aProblemThatCannotBeSentIsRefusedBeforeAnyWork() {
    Study study =
        small().problem(FunctionProblem.minimize(x -> x[0], new double[1], new double[1])).build();

    assertThatThrownBy(() -> study.runner(spark).spark("local[2]"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("Serializable");
  }
}
