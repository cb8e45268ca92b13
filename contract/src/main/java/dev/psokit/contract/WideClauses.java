package dev.psokit.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.psokit.core.AskTell;
import dev.psokit.core.Optimizer;
import dev.psokit.core.Outcome;
import dev.psokit.core.plugin.RandomStream;
import dev.psokit.core.plugin.Settings;
import dev.psokit.core.plugin.Update;
import dev.psokit.core.plugin.WideAlgorithm;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The clauses for an algorithm that takes results as they arrive. */
final class WideClauses {
  /** No multiple of a usual swarm's size. */
  private static final int WIDTH = 7;

  /** More than a usual swarm has particles. */
  private static final int LARGE_WIDTH = 150;

  private WideClauses() {}

  /** None, unless the subject can go wide. */
  static Map<String, Consumer<Subject>> of(Subject subject) {
    Map<String, Consumer<Subject>> clauses = new LinkedHashMap<>();
    Settings settings = subject.builder(bowl()).build().settings();
    if (subject.plugin() instanceof WideAlgorithm wide
        && wide.goesWide(settings)
        && !settings.isGiven(Update.PARAMETER)) {
      clauses.put("spends its budget exactly at any width", WideClauses::spendsItsBudget);
      clauses.put("keeps every worker busy under a time limit", WideClauses::fillsTheWidth);
      clauses.put("is no worse than a starting point when wide", WideClauses::keepsStartingPoints);
      clauses.put("resumes a wide journal on other workers", WideClauses::resumes);
    }
    return clauses;
  }

  private static RecordingProblem bowl() {
    return RecordingProblem.of(RecordingProblem::bowl);
  }

  private static void spendsItsBudget(Subject subject) {
    for (int width : new int[] {2, WIDTH, LARGE_WIDTH}) {
      RecordingProblem problem = bowl().subjectTo(x -> x[0] + 4);
      Outcome outcome = subject.builder(problem).width(width).workers(2).solve();
      assertThat(problem.points()).hasSize(Subject.BUDGET).allMatch(problem::contains);
      assertThat(outcome.evaluations()).isEqualTo(Subject.BUDGET);
      assertThat(outcome.bestValue()).isEqualTo(problem.bestSeen());
    }
  }

  private static void fillsTheWidth(Subject subject) {
    Optimizer.Builder builder =
        subject.unlimited(bowl()).unlimitedEvaluations().maxTime(Duration.ofHours(1));
    try (AskTell run = builder.width(WIDTH).build().askTell()) {
      assertThat(tellInADrawnOrder(run, Subject.BUDGET))
          .as("points in flight, on average")
          .isBetween(0.9 * WIDTH, 1.0 * WIDTH);
    }
  }

  private static void keepsStartingPoints(Subject subject) {
    double[] best = {1.5, -0.75, 1.5, -0.75};
    Outcome outcome =
        subject.builder(bowl()).width(WIDTH).startingPoint(4, 4, 4, 4).startingPoint(best).solve();
    assertThat(outcome.bestValue()).isZero();
  }

  private static void resumes(Subject subject) {
    ControlClauses.withJournal(
        journal -> {
          int told = Subject.BUDGET / 2;
          try (AskTell run =
              subject.builder(bowl()).width(WIDTH).journal(journal).build().askTell()) {
            tellInADrawnOrder(run, told);
          }
          RecordingProblem rest = bowl();
          Outcome whole = subject.builder(rest).journal(journal).workers(3).solve();
          assertThat(rest.points()).as("evaluations after resuming").hasSize(Subject.BUDGET - told);

          RecordingProblem unused = bowl();
          assertThat(subject.builder(unused).journal(journal).solve().trace())
              .isEqualTo(whole.trace());
          assertThat(unused.points()).isEmpty();
        });
  }

  /** Tells so many results, and returns the mean number of points that were waiting. */
  private static double tellInADrawnOrder(AskTell run, int count) {
    RandomStream random = RandomStream.seeded(count);
    double waiting = 0;
    for (int i = 0; i < count; i++) {
      List<Map.Entry<Long, double[]>> open = List.copyOf(run.askNumbered().entrySet());
      Map.Entry<Long, double[]> one = open.get(random.nextInt(open.size()));
      waiting += open.size();
      run.tellOne(one.getKey(), RecordingProblem.bowl(one.getValue()));
    }
    return waiting / count;
  }
}
