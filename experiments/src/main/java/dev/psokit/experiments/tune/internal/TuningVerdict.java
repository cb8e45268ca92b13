package dev.psokit.experiments.tune.internal;

import dev.psokit.experiments.report.internal.analysis.Words;
import dev.psokit.experiments.statistics.internal.Level;
import java.util.ArrayList;
import java.util.List;

/**
 * Whether tuning gained anything. Results decide; speed counts only where they are no worse. Each
 * two-sided test at 5% claims a false gain at most half as often, so the two together keep to 5%.
 *
 * @param evidence a sentence each
 */
public record TuningVerdict(boolean improved, String headline, List<String> evidence) {
  private static final String NOTHING = "Tuning gained nothing: ";

  static TuningVerdict of(List<TestedProblem> comparisons, boolean defaultsWon) {
    if (defaultsWon) {
      return new TuningVerdict(false, NOTHING + "the defaults won the races", List.of());
    }
    Pairs all = total(comparisons);
    List<String> evidence = evidence(comparisons, all);
    if (all.resultP() < Level.FIVE_PERCENT) {
      return all.better() > all.worse()
          ? new TuningVerdict(true, "The tuned setting beats the defaults", evidence)
          : new TuningVerdict(
              false, NOTHING + "the tuned setting is worse; keep the defaults", evidence);
    }
    if (all.better() >= all.worse()
        && all.sooner() > all.later()
        && all.speedP() < Level.FIVE_PERCENT) {
      return new TuningVerdict(
          true, "The tuned setting reaches the defaults' results sooner", evidence);
    }
    return new TuningVerdict(
        false,
        NOTHING + "the tuned setting is not significantly better than the defaults",
        evidence);
  }

  static Pairs total(List<TestedProblem> comparisons) {
    return comparisons.stream().map(TestedProblem::pairs).reduce(Pairs.NONE, Pairs::plus);
  }

  private static List<String> evidence(List<TestedProblem> comparisons, Pairs all) {
    List<String> evidence = new ArrayList<>();
    evidence.add(
        "Of %s of runs that the races did not see, it did better in %s and worse in %s (sign test, p %s)."
            .formatted(
                Words.count(all.count(), "pair"), all.better(), all.worse(), p(all.resultP())));
    if (all.sooner() + all.later() > 0) {
      evidence.add(
          "Of the %s with the same result, it got there sooner in %s and later in %s (p %s)."
              .formatted(all.tied(), all.sooner(), all.later(), p(all.speedP())));
    }
    List<String> losses =
        comparisons.stream()
            .filter(row -> 2 * row.pairs().worse() > row.pairs().count())
            .map(TestedProblem::problem)
            .toList();
    if (!losses.isEmpty() && comparisons.size() > 1) {
      evidence.add("It lost most pairs on " + Words.list(losses) + ".");
    }
    return evidence;
  }

  private static String p(double p) {
    return (p < Words.LEAST_P ? "" : "= ") + Words.p(p);
  }
}
