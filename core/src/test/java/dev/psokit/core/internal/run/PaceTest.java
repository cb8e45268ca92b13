package dev.psokit.core.internal.run;

import static dev.psokit.core.internal.stop.StopRules.NONE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.psokit.core.internal.evaluation.Load;
import dev.psokit.core.internal.ranking.Ledger;
import dev.psokit.core.internal.stop.StopRules;
import dev.psokit.core.problem.FunctionProblem;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A run of two variables, whose default budget is 20,000, on a simulated clock. */
class PaceTest {
  private static final Duration SLOW = Duration.ofSeconds(2);

  private final List<String> notices = new ArrayList<>();
  private Duration now = Duration.ZERO;

  private Pace pace(long evaluations, boolean unlimited, long nanos, int workers) {
    FunctionProblem problem =
        FunctionProblem.minimize(x -> x[0], new double[] {0, 0}, new double[] {1, 1});
    return new Pace(
        StopRules.of(2, evaluations, unlimited, NONE, nanos, Double.NaN, NONE),
        new Ledger(problem, 0),
        () -> now,
        new Load(workers),
        new Notices(notices::add));
  }

  private void evaluate(Pace pace, int count, Duration each) {
    for (int i = 0; i < count; i++) {
      now = now.plus(each);
      pace.finished(false);
      pace.review();
    }
  }

  @Test
  void slowEvaluationsThatNobodyDeclaredAreToldOnce() {
    Pace pace = pace(1000, false, NONE, 0);
    pace.watchForSlowness();
    evaluate(pace, 20, Duration.ofMillis(100));
    assertThat(notices).isEmpty();

    evaluate(pace, 20, SLOW);
    assertThat(notices).singleElement().asString().contains("--expensive");
  }

  @Test
  void aDefaultBudgetOfHoursIsToldOnceAfterThreeEvaluations() {
    Pace pace = pace(NONE, false, NONE, 0);
    evaluate(pace, 2, SLOW);
    assertThat(notices).isEmpty();

    evaluate(pace, 1, SLOW);
    assertThat(notices).hasSize(1);
    evaluate(pace, 20, SLOW);
    assertThat(notices)
        .singleElement()
        .asString()
        .contains("20000 evaluations", "about 11 h", "--evaluations", "--time", "--workers");
  }

  @Test
  void aProgramsStartUpIsNoPartOfThePace() {
    Pace pace = pace(NONE, false, NONE, 0);
    evaluate(pace, 1, Duration.ofSeconds(10));
    evaluate(pace, 9, Duration.ofMillis(5));

    assertThat(notices).isEmpty();
    assertThat(pace.timeLeft().orElseThrow().toSeconds()).isEqualTo(99);
  }

  @Test
  void theForecastWaitsForAResultFromEachWorker() {
    Pace pace = pace(NONE, false, NONE, 8);
    now = Duration.ofSeconds(16);
    evaluate(pace, 8, Duration.ZERO);

    assertThat(notices).singleElement().asString().contains("about 11 h");
  }

  @Test
  void nothingIsToldOfAChosenBudgetOfATimeLimitThatComesFirstOrOfLessThanAnHour() {
    evaluate(pace(20_000, false, NONE, 0), 10, SLOW);
    now = Duration.ZERO;
    evaluate(pace(NONE, false, Duration.ofHours(5).toNanos(), 0), 10, SLOW);
    now = Duration.ZERO;
    evaluate(pace(NONE, false, NONE, 0), 10, Duration.ofMillis(170));

    assertThat(notices).isEmpty();
  }

  @Test
  void replayedEvaluationsCountAsDoneButNotTowardsThePace() {
    Pace pace = pace(128, false, NONE, 0);
    for (int i = 0; i < 54; i++) {
      pace.finished(true);
    }
    assertThat(pace.timeLeft()).isEmpty();
    evaluate(pace, 10, SLOW);

    assertThat(pace.share()).isEqualTo(0.5);
    assertThat(pace.timeLeft()).contains(SLOW.multipliedBy(64));
  }

  @Test
  void aRunThatOnlyTimeLimitsFollowsTheClock() {
    Pace pace = pace(NONE, true, Duration.ofSeconds(40).toNanos(), 0);
    evaluate(pace, 5, SLOW);

    assertThat(pace.maxEvaluations()).isEmpty();
    assertThat(pace.share()).isEqualTo(0.25);
    assertThat(pace.timeLeft()).contains(Duration.ofSeconds(30));
  }

  @Test
  void anOnlookerFollowsTheFirstRunAndNotOneInsideIt() {
    Onlooker onlooker = new Onlooker();
    Pace outer =
        onlooker.watch(
            () -> {
              Pace first = pace(4, false, NONE, 0);
              evaluate(pace(4, false, NONE, 0), 3, SLOW);
              return first;
            });
    evaluate(outer, 1, SLOW);

    assertThat(onlooker.share()).isEqualTo(0.25);
  }
}
