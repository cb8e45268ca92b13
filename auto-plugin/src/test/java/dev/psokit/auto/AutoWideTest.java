package dev.psokit.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.psokit.core.Algorithms;
import dev.psokit.core.AskTell;
import dev.psokit.core.Optimizer;
import dev.psokit.core.Outcome;
import dev.psokit.core.plugin.RandomStream;
import dev.psokit.core.problem.FunctionProblem;
import dev.psokit.core.problem.Variable;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Wide runs. One worker takes the points in turn, which fixes the order of the results. */
class AutoWideTest {
  private static final int WIDTH = 16;
  private static final Duration NEVER = Duration.ofDays(1);

  private final AtomicInteger calls = new AtomicInteger();

  @TempDir private Path folder;

  private static FunctionProblem.Builder box() {
    return FunctionProblem.builder().variables(Variable.real("x", -5, 5).list(3));
  }

  private double bowl(double[] x) {
    calls.incrementAndGet();
    return Arrays.stream(x).map(v -> (v - 2) * (v - 2)).sum();
  }

  private static Optimizer.Builder wide(FunctionProblem problem, long budget) {
    return Optimizer.builder(Algorithms.named("auto"), problem)
        .maxEvaluations(budget)
        .seed(1)
        .width(WIDTH)
        .workers(1)
        .onNotice(notice -> {});
  }

  /** How many points wait before each result of a run. */
  private List<Integer> pointsInFlight(Optimizer.Builder builder) {
    List<Integer> counts = new ArrayList<>();
    try (AskTell run = builder.build().askTell()) {
      while (!run.isDone()) {
        var open = run.askNumbered();
        long oldest = Collections.min(open.keySet());
        counts.add(open.size());
        run.tellOne(oldest, bowl(open.get(oldest)));
      }
    }
    return counts;
  }

  @Test
  void aTimeLimitFillsEveryPlaceAndASmallBudgetDoesNot() {
    FunctionProblem problem = box().minimize(this::bowl);

    List<Integer> timed = pointsInFlight(wide(problem, 200).maxTime(NEVER));
    List<Integer> thrifty = pointsInFlight(wide(problem, 200));

    assertThat(timed.subList(0, 200 - WIDTH)).containsOnly(WIDTH);
    assertThat(thrifty.stream().mapToInt(count -> count).average().orElseThrow())
        .isBetween(1.5, WIDTH / 2.0);
  }

  @Test
  void itWarnsWhenATimeLimitHasMadeItSquanderTheBudget() {
    FunctionProblem problem = box().minimize(this::bowl);

    assertThat(wide(problem, 200).maxTime(NEVER).solve().warnings())
        .anyMatch(warning -> warning.startsWith("the budget ran out before the time limit"));
    assertThat(wide(problem, 200).solve().warnings()).noneMatch(AutoWideTest::isAboutSpares);
    assertThat(wide(problem, 20_000).solve().warnings()).noneMatch(AutoWideTest::isAboutSpares);
    assertThat(wide(problem, 20_000).maxTime(NEVER).target(1e-6).solve().warnings())
        .noneMatch(AutoWideTest::isAboutSpares);
  }

  private static boolean isAboutSpares(String warning) {
    return warning.contains("spare points");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aLargerBudgetContinuesAJournal(boolean constrained) {
    FunctionProblem problem =
        (constrained ? box().constraint(x -> x[0] + x[1] - 1) : box()).minimize(this::bowl);
    Path journal = folder.resolve("journal");
    wide(problem, 1000).journal(journal).solve();
    calls.set(0);

    wide(problem, 2000).journal(journal).solve();

    assertThat(calls.get()).isBetween(1000, constrained ? 1100 : 1000);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void itFollowsAnEqualityWithAnInteger(boolean timed) {
    FunctionProblem problem =
        box()
            .variable(Variable.integer("n", -9, 9))
            .equality(x -> x[0] + x[1] + x[2] - 3)
            .minimize(this::bowl);
    Optimizer.Builder builder = wide(problem, 2000);

    Outcome outcome = (timed ? builder.maxTime(NEVER) : builder).solve();

    assertThat(outcome.feasible()).isTrue();
    assertThat(outcome.bestValue()).isBetween(2.999, 3.001);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void itFindsNoiseAndEndsWithAMeanNearTheOptimum(boolean timed) {
    RandomStream noise = RandomStream.seeded(1);
    Optimizer.Builder builder = wide(box().minimize(x -> bowl(x) + noise.nextGaussian()), 4000);

    Outcome outcome = (timed ? builder.maxTime(NEVER) : builder).solve();

    assertThat(outcome.standardError()).isPresent();
    assertThat(bowl(outcome.bestPoint())).isLessThan(0.3);
    assertThat(outcome.bestValue()).as("a mean, and no lucky draw").isGreaterThan(-0.6);
  }

  private static Set<Thread> threadsOfCopies() {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> thread.getName().equals("psokit-auto-copy"))
        .collect(Collectors.toSet());
  }

  @Test
  void anExceptionOfTheObjectivePassesThroughAndEndsTheCopies() {
    Set<Thread> copies = new HashSet<>();
    FunctionProblem faulty =
        box()
            .minimize(
                x -> {
                  if (calls.get() == 100) {
                    copies.addAll(threadsOfCopies());
                    throw new ArithmeticException("mine");
                  }
                  return bowl(x);
                });

    assertThatThrownBy(wide(faulty, 1000).maxTime(NEVER)::solve)
        .isInstanceOf(ArithmeticException.class);

    assertThat(copies).isNotEmpty().noneMatch(Thread::isAlive);
  }
}
