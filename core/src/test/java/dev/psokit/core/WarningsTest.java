package dev.psokit.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.psokit.core.internal.extension.Remains;
import dev.psokit.core.plugin.Search;
import dev.psokit.core.problem.ArrayProblem;
import dev.psokit.core.problem.EvaluationFailedException;
import dev.psokit.core.problem.FunctionProblem;
import dev.psokit.core.problem.Objective;
import dev.psokit.core.problem.Variable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.uma.jmetal.util.evaluator.impl.SequentialSolutionListEvaluator;

class WarningsTest {
  private final List<String> notices = new ArrayList<>();

  /**
   * The warnings of a run of 100 evaluations that has one value, then another, and from the given
   * evaluation a third.
   */
  private static List<String> afterSteps(double first, double second, int from, double third) {
    AtomicInteger calls = new AtomicInteger();
    FunctionProblem problem =
        Fixtures.square()
            .minimize(
                x -> calls.incrementAndGet() == 1 ? first : calls.get() < from ? second : third);
    return Fixtures.swarm(problem).maxEvaluations(100).solve().warnings();
  }

  @ParameterizedTest
  @CsvSource({
    "100, 10, 99, 9, true",
    "100, 10, 90, 9, false",
    "100, 10, 99, 9.95, false",
    "1001, 1000.5, 99, 1000.4, true",
    "100, 1e-5, 99, 1e-6, true",
    "100, 1e-20, 99, 1e-30, false",
    "1e-15, 1e-20, 99, 1e-30, true"
  })
  void aRunThatWasStillImprovingFastSaysSo(
      double first, double second, int from, double third, boolean warned) {
    assertThat(
            afterSteps(first, second, from, third).stream()
                .anyMatch(w -> w.contains("still improving")))
        .isEqualTo(warned);
  }

  @Test
  void aResultOnAPlateauNamesTheVariablesWithoutEffect() {
    FunctionProblem problem =
        Fixtures.square()
            .variable(Variable.real("idle", 0, 1))
            .minimize(x -> 3 + Math.pow(x[1] - 1, 2));

    assertThat(Fixtures.swarm(problem).maxEvaluations(5000).solve().warnings())
        .singleElement()
        .asString()
        .contains("plateau: many different values of x1, idle gave");
    assertThat(Fixtures.swarm(problem).target(3).solve().warnings()).isEmpty();
  }

  @Test
  void aFewEqualMinimaAreNoPlateau() {
    Consumer<Search> bothMinima =
        search -> {
          while (true) {
            search.evaluate(new double[] {search.random().nextInt(2) * 4 - 2, 0});
          }
        };
    FunctionProblem problem = Fixtures.square().minimize(x -> 1 + Math.abs(x[0] * x[0] - 4));

    assertThat(Fixtures.scripted(problem, bothMinima).maxEvaluations(500).solve().warnings())
        .isEmpty();
  }

  @Test
  void periodicMinimaALargeOffsetAndTinyUnitsGiveNoWarning() {
    Consumer<Search> troughs =
        search -> {
          while (true) {
            search.evaluate(new double[] {(search.random().nextInt(6) - 2.25) * Math.PI / 2, 0});
          }
        };
    FunctionProblem tiny =
        FunctionProblem.builder()
            .variable(Variable.integer("n", 0, 10))
            .constraint(x -> 1e-10 * (x[0] - 3))
            .maximize(x -> x[0]);
    FunctionProblem offset =
        FunctionProblem.builder()
            .bounds(new double[] {0, -3}, new double[] {2, -1})
            .minimize(x -> 1e5 + Fixtures.bowl(x));

    assertThat(
            Fixtures.scripted(Fixtures.square().minimize(x -> Math.sin(4 * x[0])), troughs)
                .maxEvaluations(500)
                .solve()
                .warnings())
        .isEmpty();
    assertThat(Fixtures.swarm(offset).solve().warnings()).isEmpty();
    assertThat(Fixtures.swarm(tiny).solve().warnings()).isEmpty();
  }

  @Test
  void aBetterPointThatOnlyRoundingForbidsIsMentioned() {
    for (double limit : new double[] {0.3, 0.25}) {
      FunctionProblem problem =
          FunctionProblem.builder()
              .variable(Variable.stepped("x", 0, 0.1, 0.1))
              .variable(Variable.stepped("y", 0, 0.2, 0.1))
              .constraint(x -> x[0] + x[1] - limit)
              .maximize(x -> x[0] + x[1]);

      assertThat(Fixtures.swarm(problem).maxEvaluations(500).solve().warnings())
          .hasSize(limit == 0.3 ? 1 : 0)
          .allMatch(w -> w.startsWith("a point that is better by 0.1"));
    }
  }

  @Test
  void aResultThatIsStillTheStartSaysSo() {
    assertThat(
            Fixtures.swarm(Fixtures.square().minimize(x -> 1))
                .startingPoint(1, 1)
                .maxEvaluations(50)
                .solve()
                .warnings())
        .anyMatch(w -> w.contains("still the starting point"));
    assertThat(Fixtures.swarm(Fixtures.bowl()).startingPoint(1, 1).solve().warnings()).isEmpty();
    assertThat(Fixtures.swarm(Fixtures.bowl()).startingPoint(1, -2).target(0).solve().warnings())
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 1})
  void aResultOnAnArtificialBoundSaysSo(int sign) {
    FunctionProblem problem =
        FunctionProblem.builder()
            .variable(Variable.real("inner", 0, Double.POSITIVE_INFINITY))
            .variable(Variable.real("open"))
            .minimize(x -> x[0] + sign * x[1]);
    assertThat(Fixtures.swarm(problem).solve().warnings())
        .singleElement()
        .asString()
        .startsWith("open ended at " + -sign + "000000000000, the artificial bound");
  }

  @Test
  void aSwarmSaysThatItCannotFollowAnEquality() {
    assertThat(
            Fixtures.swarm(Fixtures.square().equality(x -> x[0] - x[1]).minimize(Fixtures::bowl))
                .solve()
                .warnings())
        .anyMatch(w -> w.startsWith("plain cannot follow an equality") && w.contains("--polish"));
  }

  @ParameterizedTest
  @CsvSource({"1001, 1e-6, over 1000 real variables", "1000, 1e-6, --polish", "2, 0.01, ''"})
  void theWarningOnEqualitiesFitsTheirNumberAndWidth(int size, double tolerance, String text) {
    FunctionProblem problem =
        FunctionProblem.builder()
            .variables(Variable.real("x", 0, 1).list(size))
            .equality(x -> 0, tolerance)
            .minimize(x -> 0);
    String warnings = String.join("", Fixtures.swarm(problem).maxEvaluations(1).solve().warnings());
    assertThat(warnings).contains(text);
    assertThat(warnings.isEmpty()).isEqualTo(text.isEmpty());
  }

  @Test
  void theDefaultBudgetSaysWhenItCutsATimeLimitShort() {
    Supplier<Optimizer.Builder> timed =
        () -> Fixtures.swarm(Fixtures.bowl()).maxTime(Duration.ofHours(1)).onNotice(notices::add);
    timed.get().maxEvaluations(20_000).solve();
    timed.get().target(1e-3).solve();
    assertThat(notices).isEmpty();
    timed.get().solve();
    assertThat(notices)
        .singleElement()
        .asString()
        .contains("default budget of 20000", "--evaluations unlimited");
  }

  @Test
  void withUnlimitedEvaluationsSchedulesFollowTheClock() {
    double[] progress = new double[2];
    Consumer<Search> steps =
        search -> {
          while (search.nextIteration()) {
            assertThat(search.progress()).isBetween(progress[0], 1.0);
            progress[0] = search.progress();
            search.evaluate(new double[2]);
          }
          progress[1] = search.progress();
        };
    Outcome outcome =
        Fixtures.scripted(Fixtures.bowl(), steps)
            .unlimitedEvaluations()
            .maxTime(Duration.ofMillis(50))
            .solve();
    assertThat(outcome.stopReason()).isEqualTo(StopReason.TIME);
    assertThat(progress[1]).isEqualTo(1);
    assertThatThrownBy(Fixtures.swarm(Fixtures.bowl()).unlimitedEvaluations()::build)
        .hasMessageContaining("need a time limit");
    assertThat(
            Fixtures.swarm(Fixtures.bowl())
                .unlimitedEvaluations()
                .maxEvaluations(7)
                .solve()
                .evaluations())
        .isEqualTo(7);
  }

  @Test
  void completedProgressCountsIterationsFromZero() {
    List<Double> shares = new ArrayList<>();
    Fixtures.scripted(
            Fixtures.bowl(),
            search -> {
              do {
                search.evaluate(new double[2]);
                shares.addAll(List.of(search.completedProgress(), search.progress()));
              } while (search.nextIteration());
            })
        .maxIterations(4)
        .solve();
    assertThat(shares).containsExactly(0.0, 0.0, 0.0, 0.25, 0.25, 0.5, 0.5, 0.75, 0.75, 1.0);
  }

  /** Leaves a named folder behind each evaluation, and fails left of -3. */
  @SuppressWarnings("serial")
  private static final class Untidy extends ArrayProblem {
    private final Set<String> folders = Collections.synchronizedSet(new HashSet<>());

    Untidy() {
      super("untidy", Variable.real("x", -5, 5).list(2), 0);
    }

    @Override
    public Optional<String> concurrencyCaveat() {
      return Optional.of("workers share a folder");
    }

    @Override
    public Objective newObjective() {
      class Leaving implements Objective, Remains.Source {
        private String last;

        @Override
        public double value(double[] x, double[] constraints) {
          last = Arrays.toString(x) + "#" + new Object();
          folders.add(last);
          if (x[0] < -3) {
            throw new EvaluationFailedException("crashed at " + Arrays.toString(x));
          }
          return Fixtures.bowl(x);
        }

        @Override
        public Remains takeRemains() {
          String folder = last;
          return new Remains() {
            @Override
            public void discard() {
              assertThat(folders.remove(folder)).isTrue();
            }

            @Override
            public Optional<String> place() {
              return Optional.of(folder);
            }
          };
        }
      }
      return new Leaving();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain", "workers", "evaluator", "noisy"})
  void onlyTheFoldersOfTheBestPointAndTheLastFailureStay(String way) {
    Untidy problem = new Untidy();
    Optimizer.Builder builder = Fixtures.swarm(problem).maxEvaluations(200).onNotice(notices::add);
    switch (way) {
      case "workers" -> builder.workers(3);
      case "evaluator" -> builder.evaluator(new SequentialSolutionListEvaluator<>());
      case "noisy" -> builder.noisy(true);
      default -> {}
    }
    Outcome outcome = builder.solve();
    String failure =
        outcome.warnings().stream()
            .filter(w -> w.contains("crashed"))
            .findFirst()
            .orElseThrow()
            .replaceAll(".*crashed at ", "");
    assertThat(problem.folders.stream().map(name -> name.split("#")[0]))
        .containsExactlyInAnyOrder(Arrays.toString(outcome.bestPoint()), failure);
    assertThat(notices)
        .anyMatch(
            n ->
                n.startsWith(
                    "the files of the best point are in " + Arrays.toString(outcome.bestPoint())))
        .anyMatch(n -> n.startsWith("the files of the last failure are in " + failure));
    assertThat(outcome.warnings().contains("workers share a folder"))
        .isEqualTo(way.equals("workers") || way.equals("evaluator"));

    problem.folders.clear();
    builder.keepFolders(false).solve();
    assertThat(problem.folders).isEmpty();
  }

  @Test
  void anInfeasibleValueIsNoYardstickAndAStartAloneIsNoSearch() {
    AtomicInteger calls = new AtomicInteger();
    FunctionProblem late =
        Fixtures.square().constraint(x -> 99 - calls.incrementAndGet()).minimize(x -> calls.get());
    assertThat(Fixtures.swarm(late).maxEvaluations(100).solve().warnings()).isEmpty();
    assertThat(
            Fixtures.swarm(Fixtures.bowl())
                .startingPoint(1, 1)
                .maxEvaluations(1)
                .solve()
                .warnings())
        .isEmpty();
  }
}
