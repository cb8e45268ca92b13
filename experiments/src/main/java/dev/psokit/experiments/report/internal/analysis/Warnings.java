package dev.psokit.experiments.report.internal.analysis;

import dev.psokit.experiments.store.StoredProblem;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToLongFunction;

/** What a reader must know before trusting the verdict. */
public final class Warnings {
  private final Analysis study;
  private final List<String> lines = new ArrayList<>();

  private Warnings(Analysis study) {
    this.study = study;
  }

  /** One or two sentences for each point, the gravest first. */
  public static List<String> of(Analysis study) {
    Warnings warnings = new Warnings(study);
    warnings.addRuns();
    warnings.addBudgets();
    warnings.addCaveats(study.algorithms(), study::label, a -> study.algorithm(a).caveat());

    warnings.addCaveats(study.folder().problems(), StoredProblem::name, StoredProblem::caveat);
    return warnings.lines;
  }

  private void addRuns() {
    addCounts("Failed runs, ranked last", Tally::failed);
    study
        .tallies()
        .flatMap(tally -> tally.firstFailure().stream())
        .findFirst()
        .ifPresent(failure -> lines.add("The first failure: " + failure));
    addCounts("Missing runs, left out until the study is run again", Tally::missing);
    List<String> damage = study.folder().damage();
    if (!damage.isEmpty()) {
      lines.add(Words.count(damage.size(), "damaged file") + ", such as: " + damage.get(0));
    }
    Set<ProblemResult> ranked = new HashSet<>(study.ranked());
    List<String> unranked =
        study.problems().stream()
            .filter(problem -> !ranked.contains(problem))
            .map(p -> p.problem().name() + " (D = " + p.problem().dimension() + ")")
            .toList();
    if (!unranked.isEmpty()) {
      lines.add(
          "Left out of ranks and targets, as some algorithm has no run there: "
              + Words.list(unranked)
              + ".");
    }
    addCounts("Infeasible runs, ranked last", Tally::infeasible);
    addCounts("Runs that ended on NaN or an infinity, ranked last", Tally::notFinite);
    addCounts("Failed evaluations", Tally::failedEvaluations);
  }

  private void addCounts(String what, ToLongFunction<Tally> count) {
    List<String> counts = new ArrayList<>();
    for (int a = 0; a < study.folder().algorithms().size(); a++) {
      long sum = study.tallies(a).mapToLong(count).sum();
      if (sum > 0) {
        counts.add(study.label(a) + " (" + Words.whole((double) sum) + ")");
      }
    }
    if (!counts.isEmpty()) {
      lines.add(what + ": " + Words.list(counts) + ".");
    }
  }

  private void addBudgets() {
    if (study.hasUnequalBudgets()) {
      lines.add(
          "The algorithms were not given the same number of evaluations, which favours those that"
              + " had more. The ranking shows how many each used.");
    }
  }

  /** Says each caveat once, after the names of all that it concerns. */
  private <T> void addCaveats(
      List<T> items, Function<T, String> name, Function<T, Optional<String>> caveat) {
    Map<String, Set<String>> names = new LinkedHashMap<>();
    for (T item : items) {
      caveat
          .apply(item)
          .ifPresent(
              t -> names.computeIfAbsent(t, k -> new LinkedHashSet<>()).add(name.apply(item)));
    }
    names.forEach((text, those) -> lines.add(Words.list(List.copyOf(those)) + ": " + text));
  }
}
