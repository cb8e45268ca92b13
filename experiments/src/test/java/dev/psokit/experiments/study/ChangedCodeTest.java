package dev.psokit.experiments.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.plugin.AlgorithmPlugin;
import dev.psokit.experiments.Budget;
import dev.psokit.experiments.report.Report;
import dev.psokit.experiments.store.internal.ManifestFile;
import dev.psokit.experiments.study.internal.SizedProblem;
import dev.psokit.experiments.tune.Tuner;
import dev.psokit.problems.Problems;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/** Runs that a user's earlier code made are never shown as those of the code of today. */
@Tag("slow")
class ChangedCodeTest {
  private static final String SOURCE =
      """
      package shop;
      import dev.psokit.core.plugin.*;
      import dev.psokit.core.problem.*;
      import java.util.*;
      import org.uma.jmetal.problem.doubleproblem.impl.AbstractDoubleProblem;
      import org.uma.jmetal.solution.doublesolution.DoubleSolution;
      public class Shop {
        public static class Can extends AbstractDoubleProblem {
          private final double lid;
          private final List<Double> seen = new ArrayList<>();
          private int calls;
          public Can() { this(0.5); }
          Can(double lid) {
            this.lid = lid;
            name("can");
            numberOfObjectives(1);
            variableBounds(List.of(1.0), List.of(9.0));
          }
          public DoubleSolution evaluate(DoubleSolution can) {
            double x = can.variables().get(0);
            calls++;
            seen.add(x);
            can.objectives()[0] = 330 / x + Helper.wall(x) + lid + (Can.class.getResource("price" + calls % 2 + ".txt") == null ? 1 : 0);
            return can;
          }
          public static void main(String[] args) { System.out.println("first words"); }
        }
        public static class Walk implements AlgorithmPlugin {
          public String name() { return "walk"; }
          public String summary() { return "A walk"; }
          public void search(Search search, Settings settings) {
            while (search.nextIteration()) { search.evaluate(new double[] {2.25}); }
          }
        }
        public static Object object() { return new Can(0.75); }
        public static Object lambda() {
          double floor = 1.125;
          return FunctionProblem.builder().bounds(new double[] {1}, new double[] {9})
              .constraint(x -> floor - x[0]).minimize(x -> 77 * x[0]);
        }
      }
      class Helper {
        static double wall(double x) { return 6.5 * x; }
        static double unused() { return 41; }
      }
      """;

  @TempDir static Path built;
  private static Path original;

  @TempDir Path files;
  private final ClassLoader usual = Thread.currentThread().getContextClassLoader();
  private final List<String> notices = new ArrayList<>();

  @BeforeAll
  static void compileTheOriginal() throws IOException {
    original = compile(SOURCE, "-g");
  }

  @AfterEach
  void restoreTheLoader() {
    Thread.currentThread().setContextClassLoader(usual);
  }

  private static Path compile(String source, String debugging) throws IOException {
    Path classes = Files.createTempDirectory(built, "my classes");
    Path file = Files.writeString(classes.resolve("Shop.java"), source);
    tool(
        "javac",
        "-proc:none",
        debugging,
        "-cp",
        System.getProperty("java.class.path"),
        "-d",
        classes.toString(),
        file.toString());
    Files.writeString(classes.resolve("shop/price1.txt"), "12");
    return classes;
  }

  private static void tool(String name, String... args) {
    assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, args))
        .isZero();
  }

  private static Path edited(String was, String now) throws IOException {
    assertThat(SOURCE).contains(was);
    return compile(SOURCE.replace(was, now), "-g");
  }

  private Class<?> load(Path classes, String name) throws Exception {
    ClassLoader loader = new URLClassLoader(new URL[] {classes.toUri().toURL()}, usual);
    Thread.currentThread().setContextClassLoader(loader);
    return loader.loadClass(name);
  }

  private AlgorithmPlugin walk(Path classes) throws Exception {
    return (AlgorithmPlugin) load(classes, "shop.Shop$Walk").getConstructor().newInstance();
  }

  private StudyBuilder study(Path classes, String kind) throws Exception {
    StudyBuilder study = Studies.on().runs(1).budget(Budget.evaluations(20));
    Class<?> shop = load(classes, "shop.Shop");
    return switch (kind) {
      case "class" -> study.algorithms("pso").problems("shop.Shop$Can");
      case "plug-in" ->
          study.algorithm(AlgorithmEntry.of(walk(classes))).problems("sphere").dimensions(1);
      default -> study.algorithms("pso").problem((DoubleProblem) shop.getMethod(kind).invoke(null));
    };
  }

  private Path folder() {
    return files.resolve("study");
  }

  private StudyResult run(StudyBuilder study) {
    return study.build().runner(folder()).threads(1).onNotice(notices::add).run();
  }

  @ParameterizedTest
  @CsvSource({
    "class, 330, 500",
    "class, 6.5 * x, 7.5 * x",
    "object, 330, 500",
    "object, 0.75, 0.875",
    "lambda, 77, 78",
    "lambda, 1.125, 1.25",
    "plug-in, 2.25, 2.5"
  })
  void anEditIsRefusedByTheOldFolderAndGetsADefaultFolderOfItsOwn(
      String kind, String was, String now) throws Exception {
    StudyBuilder first = study(original, kind);
    String fingerprint = first.build().fingerprint();
    run(first);
    assertThat(first.build().fingerprint()).as("after its runs").isEqualTo(fingerprint);
    Map<Path, String> before = Studies.contents(folder());

    StudyBuilder second = study(edited(was, now), kind);

    assertThat(second.build().fingerprint()).isNotEqualTo(fingerprint);
    assertThatThrownBy(() -> run(second))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("the code of", "has changed", "use another folder");
    assertThat(Studies.contents(folder())).isEqualTo(before);
    assertThat(run(study(original, kind).runs(2)).reused()).isOne();
    assertThat(notices).isEmpty();
  }

  @Test
  void commentsDebuggingUnusedCodeAndPackingAreNoChange() throws Exception {
    String source =
        "// A comment\n\n"
            + SOURCE
                .replace("first words", "other words")
                .replace("41", "42")
                .replace("double x = can", "\n\ndouble x = can")
            + "class Unrelated {}";
    Path classes = compile(source, "-g:none");
    Files.writeString(classes.resolve("shop/notes.txt"), "unrelated");
    Path jar = files.resolve("my shop.jar");
    tool("jar", "--create", "--file", jar.toString(), "-C", classes.toString(), ".");

    for (String kind : List.of("class", "object", "lambda", "plug-in")) {
      assertThat(study(jar, kind).build().fingerprint())
          .as(kind)
          .isEqualTo(study(original, kind).build().fingerprint());
    }
  }

  @Test
  void aResourceThatTheClassNamesIsPartOfIt() throws Exception {
    Path classes = compile(SOURCE, "-g");
    run(study(classes, "class"));
    Files.writeString(classes.resolve("shop/price1.txt"), "13");

    assertThatThrownBy(() -> run(study(classes, "class"))).hasMessageContaining("has changed");
  }

  @Test
  void aStoredStudyIsRepeatedElsewhereWithANotice() throws Exception {
    run(study(original, "class"));
    load(edited("330", "500"), "shop.Shop");

    assertThatThrownBy(() -> Study.load(folder()).run(folder()))
        .hasMessageContaining("has changed");
    Study.load(folder()).runner(files.resolve("new")).onNotice(notices::add).run();
    assertThat(notices).singleElement().asString().contains("code of shop.Shop$Can has changed");
  }

  @Test
  void runsWithoutARecordAreKeptAndDoubtedAndLaterEditsAreNoticed() throws Exception {
    run(study(original, "class"));
    Path settings = folder().resolve("study.json");
    Files.writeString(
        settings,
        Files.readString(settings)
            .replace("\"format\" : 3", "\"format\" : 2")
            .replaceAll("\"code\" : \\{[^}]*},", ""));

    assertThat(run(study(original, "class").runs(2)).reused()).isOne();

    String doubt = "Some runs of shop.Shop$Can were stored before PSOKit recorded code";
    assertThat(notices).singleElement().asString().contains(doubt);
    assertThat(Report.of(folder()).write().summary().replaceAll("\\s+", " ")).contains(doubt);
    assertThatThrownBy(() -> run(study(edited("330", "500"), "class")))
        .hasMessageContaining("has changed");
  }

  private Tuner tuner(Path classes) throws Exception {
    load(classes, "shop.Shop");
    return Tuner.of("pso")
        .problems("shop.Shop$Can")
        .parameters("swarm-size")
        .trials(20)
        .budget(Budget.evaluations(20))
        .onNotice(notices::add);
  }

  @Test
  void aTuningDoubtsRunsWithoutARecordAndRefusesChangedCode() throws Exception {
    String fingerprint = tuner(original).fingerprint();
    tuner(original).run(folder());
    Path settings = folder().resolve("tuning.json");
    Files.writeString(settings, Files.readString(settings).replaceAll(",\\s*\"code of .*", ""));
    tuner(original).run(folder());
    assertThat(notices).singleElement().asString().contains("before PSOKit recorded code");

    Tuner changed = tuner(edited("330", "500"));

    assertThat(changed.fingerprint()).isNotEqualTo(fingerprint);
    assertThatThrownBy(() -> changed.run(folder()))
        .hasMessageContaining("before the code of shop.Shop$Can (D = 1) changed");
  }

  /**
   * Folders store this digest, so every later release must compute the same for this class file.
   */
  @Test
  void theDigestOfAStoredClassStaysTheSame() throws Exception {
    load(Path.of("src/test/resources/study-format-3-classes"), "dev.psokit.examples.jmetal.Can");
    Path sample = Path.of("src/test/resources/study-format-3");

    assertThat(new SizedProblem(Problems.named("dev.psokit.examples.jmetal.Can"), 2).code())
        .isEqualTo(ManifestFile.read(sample).problems().get(0).code().digest());
  }

  @Test
  void aClassOfJMetalsOwnJarIsNoCodeOfAUser() {
    String sphere = "org.uma.jmetal.problem.singleobjective.Sphere";

    assertThat(new SizedProblem(Problems.named(sphere), 2).code()).isEmpty();
  }
}
