package dev.psokit.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.psokit.core.internal.space.SearchForm;
import dev.psokit.core.plugin.Noise;
import dev.psokit.core.plugin.RandomStream;
import dev.psokit.core.plugin.Search;
import dev.psokit.core.problem.EvaluationFailedException;
import dev.psokit.core.problem.FunctionProblem;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NoiseTest {
  private final List<String> notices = new ArrayList<>();
  private final List<Double> values = new ArrayList<>();
  private final RandomStream noise = RandomStream.seeded(1);

  private double noisyBowl(double[] x) {
    values.add(Fixtures.bowl(x) + noise.nextGaussian());
    return values.get(values.size() - 1);
  }

  @ParameterizedTest
  @CsvSource({"6, 3", "100, 4", "2000, 50", "10000, 200"})
  void theResultIsTheMeanOfTheLastEvaluationsWithinTheBudget(int budget, int draws) {
    Outcome outcome =
        Fixtures.swarm(Fixtures.square().noisy().minimize(this::noisyBowl))
            .maxEvaluations(budget)
            .solve();
    assertThat(values).hasSize(budget);
    List<Double> last = values.subList(budget - draws, budget);
    double mean = last.stream().mapToDouble(v -> v).sum() / draws;
    double squares = last.stream().mapToDouble(v -> (v - mean) * (v - mean)).sum();
    assertThat(outcome.bestValue()).isCloseTo(mean, within(1e-12));
    assertThat(outcome.standardError().orElseThrow())
        .isCloseTo(Math.sqrt(squares / (draws - 1) / draws), within(1e-12));
    assertThat(outcome.trace().stream().map(TracePoint::value).toList())
        .isSortedAccordingTo(Comparator.reverseOrder())
        .endsWith(outcome.bestValue());
    assertThat(outcome.stopReason()).isEqualTo(StopReason.EVALUATIONS);
  }

  @Test
  void anAlgorithmMayFindTheNoiseAndRecommendAPoint() {
    List<Object> seen = new ArrayList<>();
    FunctionProblem problem =
        Fixtures.square()
            .constraint(x -> x[0] - 4.5 + Math.abs(x[1] + 2) + noise.nextDouble(-1, 1))
            .minimize(this::noisyBowl);
    Outcome outcome =
        Fixtures.scripted(
                problem,
                search -> {
                  seen.add(search.noise());
                  search.noiseFound();
                  search.noiseFound();
                  seen.addAll(List.of(search.noise(), search.maxEvaluations().orElseThrow()));
                  search.recommend(new double[] {9, -2});
                  search.evaluate(new double[] {5, 5});
                })
            .maxEvaluations(8000)
            .onNotice(notices::add)
            .solve();
    assertThat(seen).containsExactly(Noise.UNKNOWN, Noise.PRESENT, 7800L);
    assertThat(outcome.bestPoint()).containsExactly(5, -2);
    assertThat(outcome.bestValue()).isCloseTo(16, within(0.3));
    assertThat(outcome.violation()).isCloseTo(0.5, within(0.2));
    assertThat(notices)
        .hasSize(2)
        .anyMatch(n -> n.contains("is noisy"))
        .anyMatch(n -> n.contains("INFEASIBLE: on average"));
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "0.01, 1", "100, 1.5"})
  void aRecommendationGivesWayOnlyToAPointThatIsBetterThanLuckExplains(
      double deviation, double x1) {
    FunctionProblem problem =
        Fixtures.square()
            .noisy()
            .minimize(x -> Fixtures.bowl(x) + deviation * noise.nextGaussian());
    Consumer<Search> steps =
        search -> {
          search.recommend(new double[] {1.5, -2});
          for (int i = 0; i < 20; i++) {
            search.evaluate(new double[] {1, -2});
          }
        };

    Outcome outcome = Fixtures.scripted(problem, steps).maxEvaluations(8000).solve();

    assertThat(outcome.bestPoint()).containsExactly(x1, -2);
    assertThat(outcome.standardError()).isPresent();
    assertThat(outcome.evaluations()).isEqualTo(220);
  }

  @Test
  void aTargetThatOnlyALuckyDrawReachedGivesAWarning() {
    AtomicInteger calls = new AtomicInteger();
    FunctionProblem lucky =
        Fixtures.square().noisy().minimize(x -> calls.incrementAndGet() == 5 ? 0 : 10);

    Outcome outcome = Fixtures.swarm(lucky).maxEvaluations(1000).target(1).solve();

    assertThat(outcome.bestValue()).isEqualTo(10);
    assertThat(outcome.warnings()).singleElement().asString().contains("only by a lucky draw");
  }

  @Test
  void aShortRunEndsWithTheJournalsMeanIfThatIsClearlyBetter(@TempDir Path folder) {
    FunctionProblem problem =
        Fixtures.square().noisy().minimize(x -> Fixtures.bowl(x) + 0.001 * noise.nextGaussian());
    Optimizer.Builder builder = Fixtures.swarm(problem).journal(folder.resolve("j"));
    Outcome first = builder.maxEvaluations(2000).solve();

    Outcome second = builder.seed(4).maxEvaluations(20).solve();

    assertThat(second.bestPoint()).isEqualTo(first.bestPoint());
    assertThat(second.bestValue()).isCloseTo(0, within(0.005));
    assertThat(second.standardError()).isPresent();
  }

  @Test
  void aJournalsDrawThatIsFeasibleByLuckDoesNotReplaceTheMean(@TempDir Path folder) {
    FunctionProblem problem =
        Fixtures.square()
            .noisy()
            .constraint(x -> x[0] + 0.5 * noise.nextGaussian())
            .minimize(Fixtures::bowl);
    for (int seed = 1; seed <= 5; seed++) {
      Optimizer.Builder builder =
          Fixtures.swarm(problem).seed(seed).journal(folder.resolve("j" + seed));
      builder.maxEvaluations(2000).solve();

      assertThat(builder.maxEvaluations(2400).solve().standardError()).isPresent();
    }
  }

  @Test
  void noiseIsFoundAlthoughTheBestPointIsAKnownOne() {
    FunctionProblem problem = Fixtures.square().expensive().minimize(this::noisyBowl);

    Outcome outcome =
        Fixtures.swarm(problem).known(new double[] {1, -2}, -9).maxEvaluations(80).solve();

    assertThat(outcome.standardError()).isPresent();
    assertThat(outcome.bestValue()).isCloseTo(0, within(2.0));
  }

  @Test
  void theNoiseOfAnExpensiveProblemIsFoundForAnyAlgorithm() {
    FunctionProblem problem = Fixtures.square().expensive().minimize(this::noisyBowl);
    assertThat(Fixtures.swarm(problem).maxEvaluations(200).solve().standardError()).isPresent();
    assertThat(values).hasSize(200);
    assertThat(Fixtures.swarm(problem).maxEvaluations(200).noisy(false).solve().standardError())
        .isEmpty();
    FunctionProblem noisyConstraint =
        Fixtures.square().expensive().constraint(x -> noise.nextDouble() - 2).minimize(x -> 1);
    assertThat(Fixtures.swarm(noisyConstraint).maxEvaluations(20).solve().standardError())
        .hasValue(0);
  }

  @Test
  void askingAboutTheNoiseDoesNotSwitchItsTestOff() {
    Consumer<Search> asking =
        search -> {
          while (search.noise() != Noise.PRESENT) {
            search.evaluate(new double[2]);
          }
        };
    FunctionProblem problem = Fixtures.square().expensive().minimize(this::noisyBowl);

    Outcome outcome = Fixtures.scripted(problem, asking).maxEvaluations(100).solve();

    assertThat(outcome.standardError()).isPresent();
    assertThat(values).as("a point, its test, and four for the mean").hasSize(6);
  }

  @Test
  void theTestForNoiseCostsOnlyTheLastEvaluation() {
    List<List<String>> runs = new ArrayList<>();
    for (FunctionProblem.Builder builder :
        List.of(Fixtures.square(), Fixtures.square().expensive())) {
      List<String> points = new ArrayList<>();
      Consumer<Search> steps =
          search -> {
            while (true) {
              search.evaluate(new double[] {search.progress(), search.evaluations() / 10.0});
            }
          };
      Outcome outcome =
          Fixtures.scripted(builder.minimize(Fixtures::bowl), steps)
              .maxEvaluations(20)
              .onEvaluation((x, value, violation) -> points.add(Arrays.toString(x)))
              .solve();
      assertThat(outcome.standardError()).isEmpty();
      runs.add(points);
    }
    assertThat(runs.get(1).remove(1)).isEqualTo(runs.get(1).get(0));
    assertThat(runs.get(1)).isEqualTo(runs.get(0).subList(0, 19));
  }

  @Test
  void otherLimitsAlsoEndWithAMean() {
    FunctionProblem problem = Fixtures.square().minimize(this::noisyBowl);
    Outcome outcome = Fixtures.swarm(problem).noisy(true).maxIterations(24).solve();
    assertThat(outcome.evaluations()).isEqualTo(410);
    assertThat(outcome.stopReason()).isEqualTo(StopReason.ITERATIONS);
    assertThat(Fixtures.swarm(problem).noisy(true).target(-1).solve().bestValue())
        .isGreaterThan(-0.5);
    assertThat(SearchForm.stored(Fixtures.square().noisy().minimize(x -> 0))).contains("mean");
  }

  @Test
  void aCancelledRunSaysThatItsValueIsOneDraw() {
    AtomicReference<Optimizer> optimizer = new AtomicReference<>();
    optimizer.set(
        Fixtures.swarm(Fixtures.square().noisy().minimize(this::noisyBowl))
            .onProgress(now -> optimizer.get().cancel())
            .build());
    optimizer.get().run();
    assertThat(optimizer.get().outcome().standardError()).isEmpty();
    assertThat(optimizer.get().outcome().warnings())
        .singleElement()
        .asString()
        .contains("single draw");
  }

  @Test
  void aJournalsLuckyDrawsDoNotReplaceTheMean(@TempDir Path folder) {
    Optimizer.Builder builder =
        Fixtures.swarm(Fixtures.square().noisy().minimize(this::noisyBowl))
            .maxEvaluations(2000)
            .journal(folder.resolve("j"));
    assertThat(builder.solve().bestValue()).isEqualTo(builder.solve().bestValue());
    assertThat(values).hasSize(2000);
    assertThat(builder.seed(9).solve().bestValue()).isGreaterThan(-1);
  }

  @Test
  void roundingIsNotNoiseAndAFailedDrawIsNotAveraged() {
    AtomicInteger calls = new AtomicInteger();
    FunctionProblem rounded =
        Fixtures.square()
            .expensive()
            .constraint(x -> -1)
            .minimize(x -> 1e6 + 1e-8 * (calls.incrementAndGet() % 2));
    assertThat(Fixtures.swarm(rounded).maxEvaluations(20).solve().standardError()).isEmpty();

    Iterator<Double> draws = List.of(0.0, 1.0, Double.NaN, -1.0, 3.0).iterator();
    FunctionProblem flaky =
        Fixtures.square()
            .noisy()
            .minimize(
                x -> {
                  double draw = draws.next();
                  if (draw < 0) {
                    throw new EvaluationFailedException("lost");
                  }
                  return draw;
                });
    Outcome outcome =
        Fixtures.scripted(flaky, search -> search.evaluate(new double[2]))
            .maxEvaluations(8)
            .solve();
    assertThat(outcome.bestValue()).isEqualTo(2);
    assertThat(outcome.standardError()).hasValue(1);
  }
}
