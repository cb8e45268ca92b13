package dev.psokit.experiments.tune.internal;

import dev.psokit.core.internal.Digest;
import dev.psokit.experiments.Budget;
import dev.psokit.experiments.study.internal.Contender;
import dev.psokit.experiments.study.internal.SizedProblem;
import dev.psokit.experiments.study.internal.code.CodeDigest;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * All that decides a tuning's result.
 *
 * @param dimensions as the user gave them; empty for each problem's own
 * @param trials the most runs that the races may make
 */
public record Plan(
    ParameterSpace space,
    RaceSchedule schedule,
    List<Integer> dimensions,
    Budget budget,
    int trials) {
  /** Begins the name of each aspect that is the digest of a user's code. */
  static final String CODE = "code of ";

  Contender contender(String label, Candidate candidate) {
    return new Contender(label, space.plugin(), candidate.given(), budget);
  }

  /** The plan as a folder stores it, by aspect. A later release may add aspects. */
  Map<String, String> aspects() {
    Map<String, String> aspects = new LinkedHashMap<>();
    aspects.put("algorithm", space.plugin().name());
    aspects.put("revision of the algorithm", Integer.toString(space.plugin().revision()));
    aspects.put("fixed parameters", new TreeMap<>(space.fixed()).toString());
    aspects.put(
        "tuned parameters",
        space.axes().stream()
            .map(axis -> axis.name() + " (" + axis.range() + ")")
            .collect(Collectors.joining(", ")));
    aspects.put("problems", schedule.problems().stream().map(Plan::title).toList().toString());
    aspects.put("instances", schedule.instances().toString());
    aspects.put("budget", budget.toString());
    aspects.put("trials", Integer.toString(trials));
    aspects.put("seed", Long.toString(schedule.seed()));
    space
        .settings(space.fixed())
        .asText()
        .forEach((name, value) -> aspects.put("default of " + name, value));
    for (SizedProblem problem : schedule.problems()) {
      String of = " of " + title(problem);
      aspects.put("revision" + of, Integer.toString(problem.plugin().revision()));
      problem.definition().forEach((aspect, value) -> aspects.put(aspect + of, value));
      aspects.put(CODE + title(problem), problem.code());
    }
    List<String> values = new ArrayList<>(space.settings(space.fixed()).asText().values());
    space.axes().forEach(axis -> values.add(axis.name() + " " + axis.range()));
    aspects.put(CODE + space.plugin().name(), CodeDigest.ofAlgorithm(space.plugin(), values));
    // A tuning without a user's code keeps the folder that earlier releases gave it.
    aspects
        .entrySet()
        .removeIf(aspect -> aspect.getKey().startsWith(CODE) && aspect.getValue().isEmpty());
    return aspects;
  }

  /** Eight hexadecimal digits that follow from every setting. */
  public String fingerprint() {
    return Digest.of(aspects().toString(), 4);
  }

  private static String title(SizedProblem problem) {
    return title(problem.plugin().name(), problem.dimension());
  }

  static String title(String problem, int dimension) {
    return problem + " (D = " + dimension + ")";
  }
}
