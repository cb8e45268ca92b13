package dev.psokit.auto;

import static org.assertj.core.api.Assertions.assertThat;

import dev.psokit.core.AskTell;
import dev.psokit.core.Outcome;
import dev.psokit.core.internal.extension.Rounded;
import dev.psokit.core.plugin.RandomStream;
import dev.psokit.core.problem.ArrayProblem;
import dev.psokit.core.problem.FunctionProblem;
import dev.psokit.core.problem.Objective;
import dev.psokit.core.problem.Variable;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The opening for expensive problems. */
class AutoModelTest {
  private final AtomicInteger calls = new AtomicInteger();

  @TempDir private Path folder;

  private static FunctionProblem.Builder box(int dimension) {
    return FunctionProblem.builder().variables(Variable.real("x", -3, 3).list(dimension));
  }

  /** Its least value is 0, at (1, 0.5, -1). */
  private static double bowl(double[] x) {
    return Math.cosh(x[0] - 1) - 1 + Math.pow(x[0] - 2 * x[1], 2) + Math.pow(x[2] + x[0], 2);
  }

  private double counted(double[] x) {
    calls.incrementAndGet();
    return bowl(x);
  }

  private static Auto.Builder on(ArrayProblem problem, long budget) {
    return Auto.builder(problem).expensive().maxEvaluations(budget).seed(1).onNotice(notice -> {});
  }

  private static List<String> points(Auto.Builder builder) {
    List<String> points = new ArrayList<>();
    builder.onEvaluation((point, value, violation) -> points.add(Arrays.toString(point))).solve();
    return points;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 8})
  void itStepsAsideForAStartInALooseBox(int width) {
    FunctionProblem loose =
        FunctionProblem.builder()
            .variables(Variable.real("x", -1000, 1000).list(3))
            .start(2, 1, -2)
            .minimize(AutoModelTest::bowl);

    assertThat(on(loose, 200).width(width).workers(1).solve().bestValue()).isLessThan(1e-6);
  }

  /** Each has the best value 0. */
  static Stream<FunctionProblem> kinds() {
    return Stream.of(
        box(3).name("plain").minimize(AutoModelTest::bowl),
        box(3).name("maximised").maximize(x -> -bowl(x)),
        box(3).name("start").start(-2, 2, 2).minimize(AutoModelTest::bowl),
        box(3).name("fixed").variable(Variable.real("c", 2, 2)).minimize(AutoModelTest::bowl),
        box(3).name("failures").minimize(x -> x[0] + x[1] > 1.7 ? Double.NaN : bowl(x)),
        box(2)
            .name("inequality")
            .constraint(x -> x[0] * x[0] + x[1] * x[1] - 2)
            .minimize(x -> x[0] + x[1] + 2),
        box(2)
            .name("requirement")
            .require(x -> x[0] * x[0] + x[1] * x[1] - 2)
            .minimize(x -> x[0] + x[1] + 2),
        box(2).name("integer").variable(Variable.integer("n", -9, 9)).minimize(AutoModelTest::bowl),
        box(2)
            .name("names")
            .variable(Variable.oneOf("m", "a", "b", "c", "d"))
            .minimize(x -> bowl(new double[] {x[0], x[1], -1}) + (x[2] + 2) % 4),
        FunctionProblem.builder()
            .name("grid")
            .variables(Variable.stepped("x", -3, 3, 0.25).list(3))
            .minimize(AutoModelTest::bowl),
        FunctionProblem.builder()
            .name("unbounded")
            .variables(Variable.real("x").list(3))
            .minimize(AutoModelTest::bowl));
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void itSolvesEachKindOfProblemInFiftyEvaluations(FunctionProblem problem) {
    Outcome outcome = on(problem, 50).solve();

    assertThat(outcome.feasible()).isTrue();
    assertThat(Math.abs(outcome.bestValue())).as(problem.name()).isLessThan(1e-4);
  }

  static Stream<FunctionProblem> othersProblems() {
    return Stream.of(
        box(21).minimize(AutoModelTest::bowl),
        box(3).equality(x -> x[0] - x[1]).minimize(AutoModelTest::bowl),
        box(3).leastSquares(1, (x, residuals) -> residuals[0] = bowl(x)));
  }

  @ParameterizedTest
  @MethodSource("othersProblems")
  void itStepsAsideForManyVariablesEqualitiesAndFits(FunctionProblem problem) {
    assertThat(points(on(problem, 60)))
        .isEqualTo(points(on(problem, 60).set("variant", "no-model")));
  }

  @Test
  void aCheapProblemRunsAsAnExpensiveOneDoesWithoutTheModel() {
    FunctionProblem problem = box(3).minimize(AutoModelTest::bowl);

    assertThat(points(Auto.builder(problem).noisy(false).maxEvaluations(40).seed(1)))
        .isEqualTo(points(on(problem, 40).noisy(false).set("variant", "no-model")))
        .isNotEqualTo(points(on(problem, 40).noisy(false)));
  }

  @Test
  void anExpensiveFitRepeatsItsStartOnlyToTestForNoise() {
    FunctionProblem fit = box(3).start(2, 1, 0).leastSquares(1, (x, r) -> r[0] = bowl(x));

    List<String> points = points(on(fit, 20));

    assertThat(Collections.frequency(points, points.get(0))).isEqualTo(3);
  }

  @Test
  void theShortTestFindsTheNoiseOfAnExpensiveFit() {
    RandomStream noise = RandomStream.seeded(1);
    FunctionProblem fit =
        box(3).start(2, 1, 0).leastSquares(1, (x, r) -> r[0] = bowl(x) + 1e-6 * noise.nextDouble());
    List<String> notices = new ArrayList<>();

    on(fit, 20).onNotice(notices::add).solve();

    assertThat(notices).anyMatch(notice -> notice.contains("the objective is noisy"));
  }

  @ParameterizedTest
  @CsvSource({"1, NaN", "8, NaN", "1, 1e30", "8, 1e30"})
  void itImprovesAStartAroundWhichAlmostAllOfTheBoxFails(int width, double failure) {
    double[] start = {1.05, 0.5, -0.95};
    FunctionProblem island = box(3).start(start).minimize(x -> bowl(x) > 0.03 ? failure : bowl(x));

    Outcome outcome = on(island, 80).width(width).workers(1).solve();

    assertThat(outcome.bestValue()).isLessThan(0.01 * bowl(start));
  }

  @Test
  void aWideRunDrawsItsFirstPointsTowardsAStartThatIsStillInFlight() {
    FunctionProblem problem = box(3).start(3, 3, 3).minimize(AutoModelTest::bowl);

    try (AskTell run = on(problem, 20).width(8).build().askTell()) {
      assertThat(run.askNumbered().values())
          .anyMatch(x -> Arrays.stream(x).allMatch(v -> v > 2.5 && v < 3));
    }
  }

  @Test
  void theTestForNoiseCostsASmallBudgetOneEvaluation() {
    List<String> points = points(on(box(3).minimize(AutoModelTest::bowl), 40));

    assertThat(points.stream().distinct()).hasSize(39);
  }

  /** The bowl as a program that reads its variables with two decimals. */
  private static final class TwoDecimals extends ArrayProblem implements Rounded {
    private static final long serialVersionUID = 1L;

    TwoDecimals() {
      super("fields", Variable.real("x", -3, 3).list(3), 0);
    }

    @Override
    public Objective newObjective() {
      return (x, constraints) -> bowl(x);
    }

    @Override
    public boolean isRounded(int variable) {
      return true;
    }

    @Override
    public double rounded(int variable, double value) {
      return Math.rint(100 * value) / 100;
    }

    @Override
    public double resolution(int variable, double value) {
      return 0.01;
    }
  }

  @Test
  void itProposesNoPointThatFieldsOfFixedWidthRoundToAnEarlierOne() {
    Auto.Builder builder = on(new TwoDecimals(), 60).noisy(false);

    assertThat(builder.solve().bestValue()).isZero();
    assertThat(points(builder)).hasSize(60).doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void itFindsUndeclaredNoiseAndEndsNearTheOptimum(int width) {
    RandomStream noise = RandomStream.seeded(1);
    FunctionProblem problem = box(3).minimize(x -> bowl(x) + 0.01 * noise.nextGaussian());

    Outcome outcome = on(problem, 60).width(width).workers(1).solve();

    assertThat(outcome.standardError()).isPresent();
    assertThat(bowl(outcome.bestPoint())).isLessThan(0.05);
  }

  @Test
  void aSeparableProblemGoesOnToTheSearchAlongTheAxes() {
    FunctionProblem rippled =
        box(5).minimize(x -> Arrays.stream(x).map(v -> v * v + 5 - 5 * Math.cos(5 * v)).sum());

    assertThat(on(rippled, 250).solve().bestValue()).isLessThan(1e-3);
  }

  @Test
  void itLearnsFromAllKnownResultsAndRepeatsNone() {
    Auto.Builder builder = Auto.builder(box(3).minimize(AutoModelTest::bowl)).maxEvaluations(12);
    RandomStream random = RandomStream.seeded(2);
    List<String> known = new ArrayList<>();
    for (int i = 0; i < 40; i++) {
      double[] point = new double[3];
      Arrays.setAll(point, j -> random.nextDouble(-3, 3));
      builder.known(point, bowl(point));
      known.add(Arrays.toString(point));
    }

    assertThat(builder.seed(1).solve().bestValue()).isLessThan(0.01);
    assertThat(points(builder)).hasSize(12).doesNotContainAnyElementsOf(known);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void aLargerBudgetContinuesAJournalThroughTheHandover(int width) {
    FunctionProblem problem = box(3).minimize(this::counted);
    Path journal = folder.resolve("journal");
    on(problem, 30).width(width).workers(1).journal(journal).solve();

    on(problem, 300).width(width).workers(1).journal(journal).solve();

    assertThat(calls.get()).isEqualTo(300);
  }

  @Test
  void aSeededRunDoesNotDependOnTheWorkers() {
    FunctionProblem problem = box(3).minimize(AutoModelTest::bowl);

    assertThat(points(on(problem, 40).workers(3))).isEqualTo(points(on(problem, 40)));
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 100})
  void aWideRunKeepsEveryPlaceFilled(int width) {
    Auto.Builder builder = on(box(3).minimize(AutoModelTest::bowl), 150).width(width);
    List<Integer> inFlight = new ArrayList<>();

    try (AskTell run =
        (width > 8 ? builder.maxTime(Duration.ofDays(1)) : builder).build().askTell()) {
      while (!run.isDone()) {
        var open = run.askNumbered();
        long oldest = Collections.min(open.keySet());
        inFlight.add(open.size());
        run.tellOne(oldest, bowl(open.get(oldest)));
      }
    }

    assertThat(inFlight.subList(0, 150 - width)).containsOnly(width);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 8})
  void aGridSmallerThanADesignIsSearchedWhole(int width) {
    FunctionProblem problem =
        FunctionProblem.builder().variable(Variable.integer("n", 4, 5)).minimize(x -> -x[0]);

    Outcome outcome = on(problem, 50).width(width).workers(1).solve();

    assertThat(outcome.bestValue()).isEqualTo(-5);
    assertThat(outcome.evaluations()).isEqualTo(2);
  }
}
