package dev.psokit.experiments.tune.internal;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.psokit.experiments.Budget;
import dev.psokit.experiments.study.AlgorithmEntry;
import dev.psokit.experiments.study.Study;
import dev.psokit.experiments.study.StudyBuilder;
import dev.psokit.experiments.study.internal.SizedProblem;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The study that sets the winner against the defaults. Its seeds are a study's, which no race has.
 *
 * @param instances the first that the races did not see; empty if no problem has instances
 */
public record FinalTest(Plan plan, Candidate winner, List<Integer> instances) {
  static final String DEFAULTS = "defaults";
  static final String TUNED = "tuned";

  private static final int TRIALS_PER_PAIR = 10;
  private static final int FEWEST_PAIRS = 20;
  private static final int MOST_PAIRS = 100;
  private static final int FEWEST_RUNS = 5;
  private static final Pattern PLAIN = Pattern.compile("(?!null$)-?[a-z0-9][a-z0-9.+-]*");

  static FinalTest of(Plan plan, Candidate winner, List<Integer> seen) {
    Set<Integer> taken = Set.copyOf(seen);
    return new FinalTest(
        plan,
        winner,
        IntStream.iterate(1, instance -> instance + 1)
            .filter(instance -> !taken.contains(instance))
            .limit(plan.schedule().hasInstances() ? runsEach(plan) : 0)
            .boxed()
            .toList());
  }

  /** The runs of each of the two on each problem. */
  static int runsEach(Plan plan) {
    int pairs = Math.max(FEWEST_PAIRS, Math.min(MOST_PAIRS, plan.trials() / TRIALS_PER_PAIR));
    return Math.max(FEWEST_RUNS, (pairs - 1) / plan.schedule().problems().size() + 1);
  }

  private int runs() {
    return instances.isEmpty() ? runsEach(plan) : 1;
  }

  Study study() {
    StudyBuilder study =
        Study.builder()
            .budget(plan.budget())
            .algorithm(entry(DEFAULTS, plan.space().fixed()))
            .algorithm(entry(TUNED, winner.given()))
            .dimensions(array(plan.dimensions()))
            .instances(array(instances))
            .runs(runs())
            .seed(plan.schedule().seed());
    plan.schedule().problems().stream()
        .map(SizedProblem::plugin)
        .distinct()
        .forEach(study::problem);
    return study.build();
  }

  private AlgorithmEntry entry(String label, Map<String, String> given) {
    AlgorithmEntry entry = AlgorithmEntry.of(plan.space().plugin()).label(label);
    for (Map.Entry<String, String> value : given.entrySet()) {
      entry = entry.set(value.getKey(), value.getValue());
    }
    return entry;
  }

  private static int[] array(List<Integer> values) {
    return values.stream().mapToInt(Integer::intValue).toArray();
  }

  /** The same study as a study file. */
  String yaml() {
    List<String> lines = new ArrayList<>();
    lines.add(
        "# The winner of a tuning against the defaults, on runs that the tuning did not see.");
    lines.add("algorithms:");
    describe(DEFAULTS, plan.space().fixed(), lines);
    describe(TUNED, winner.given(), lines);
    lines.add("problems:");
    plan.schedule().problems().stream()
        .map(problem -> problem.plugin().reference())
        .distinct()
        .forEach(reference -> lines.add("  - " + quoted(reference)));
    if (!plan.dimensions().isEmpty()) {
      lines.add("dimensions: " + plan.dimensions());
    }
    if (!instances.isEmpty()) {
      lines.add("instances: " + instances);
    }
    lines.add("runs: " + runs());
    lines.add("budget: " + text(plan.budget()));
    lines.add("seed: " + plan.schedule().seed());
    return String.join("\n", lines) + "\n";
  }

  private void describe(String label, Map<String, String> given, List<String> lines) {
    lines.add("  - name: " + quoted(plan.space().plugin().name()));
    lines.add("    label: " + label);
    if (!given.isEmpty()) {
      lines.add("    parameters:");
      given.forEach((name, value) -> lines.add("      " + quoted(name) + ": " + quoted(value)));
    }
  }

  private static String text(Budget budget) {
    if (!budget.byDimension().isEmpty()) {
      return budget.byDimension().toString().replace("=", ": ");
    }
    return budget.amount() + (budget.unit() == Budget.Unit.EVALUATIONS_PER_VARIABLE ? " D" : "");
  }

  /** A JSON string is a YAML string too. */
  private static String quoted(String text) {
    return PLAIN.matcher(text).matches() ? text : TextNode.valueOf(text).toString();
  }
}
