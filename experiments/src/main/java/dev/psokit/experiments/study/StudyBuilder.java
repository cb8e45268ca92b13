package dev.psokit.experiments.study;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.Limits;
import dev.psokit.core.problem.ArrayProblem;
import dev.psokit.experiments.Budget;
import dev.psokit.experiments.store.internal.Manifest;
import dev.psokit.experiments.store.internal.StudyLimits;
import dev.psokit.experiments.study.internal.Contender;
import dev.psokit.experiments.study.internal.Design;
import dev.psokit.experiments.study.internal.ObjectProblem;
import dev.psokit.experiments.study.internal.SizedProblem;
import dev.psokit.experiments.study.internal.WholeNumbers;
import dev.psokit.problems.ProblemPlugin;
import dev.psokit.problems.Problems;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/**
 * Describes a {@link Study}. Each method refuses a bad value at once with an {@link
 * InvalidInputException}, and {@link #build()} refuses what does not go together. Algorithms and
 * problems add up; any other setting replaces its earlier value. Not thread-safe.
 */
public final class StudyBuilder {
  private final List<AlgorithmEntry> algorithms = new ArrayList<>();
  private final Set<String> labels = new HashSet<>();
  private final List<ProblemPlugin> problems = new ArrayList<>();
  private boolean shifted;
  private List<Integer> dimensions = List.of();
  private List<Integer> instances = List.of();
  private int runs = 25;
  private Budget budget = Budget.evaluationsPerVariable(10_000);
  private long seed = 1;
  private OptionalDouble precision = OptionalDouble.of(1e-8);

  private OptionalDouble stopAtError = OptionalDouble.empty();

  StudyBuilder() {}

  /** Adds algorithms by name, with their defaults. */
  public StudyBuilder algorithms(String... names) {
    Arrays.stream(names).map(AlgorithmEntry::of).forEach(this::algorithm);
    return this;
  }

  /** Adds an algorithm with its own label, parameters or budget. */
  public StudyBuilder algorithm(AlgorithmEntry entry) {
    List<String> added = entry.contenders(budget).stream().map(Contender::label).toList();
    for (String label : added) {
      if (labels.contains(label)) {
        throw new InvalidInputException(
            "two algorithms are labelled '" + label + "'; drop one, or give it another label");
      }
    }
    Limits.check(
        "the number of algorithms", labels.size() + added.size(), 1, StudyLimits.ALGORITHMS);
    labels.addAll(added);
    algorithms.add(entry);
    return this;
  }

  /** Adds problems: each a name, a suite, a class or a problem file. One named twice runs once. */
  public StudyBuilder problems(String... names) {
    Arrays.stream(names).map(Problems::expand).forEach(problems::addAll);
    return this;
  }

  /** Adds a family of problems, which need not be listed as a service. */
  public StudyBuilder problem(ProblemPlugin plugin) {
    problems.add(plugin);
    return this;
  }

  /**
   * Adds one problem object, which all runs share: it must be thread-safe, or the study must run on
   * one thread. A folder knows it by its name, bounds, code and {@link ArrayProblem#definition()},
   * so rename it when the data that it reads changes.
   */
  public StudyBuilder problem(DoubleProblem problem) {
    return problem(ObjectProblem.of(problem));
  }

  /**
   * As {@link #problem(DoubleProblem)}, for any jMetal problem whose solutions are real, integer,
   * or composed of such parts. A stored point lists the parts' variables in their order.
   */
  public StudyBuilder problem(Problem<?> problem) {
    return problem(ObjectProblem.of(problem));
  }

  /** Whether every problem is swapped for its form with a shifted optimum. */
  public StudyBuilder shifted(boolean swap) {
    shifted = swap;
    return this;
  }

  /**
   * Runs each problem in each of these dimensions, in place of its default one. A problem whose
   * dimension is fixed runs once, in that.
   */
  public StudyBuilder dimensions(int... values) {
    dimensions = WholeNumbers.distinct("a dimension", values, Limits.DIMENSION);
    return this;
  }

  /** Gives each of these instances all the runs. Without this, run r uses instance r. */
  public StudyBuilder instances(int... values) {
    instances = WholeNumbers.distinct("an instance", values, Integer.MAX_VALUE);
    return this;
  }

  /** The runs of each algorithm on each problem, or on each listed instance. The default is 25. */
  public StudyBuilder runs(int count) {
    runs = (int) Limits.check("runs", count, 1, StudyLimits.RUNS);
    return this;
  }

  /** What a run may spend. The default is 10,000 evaluations per variable. */
  public StudyBuilder budget(Budget ofEachRun) {
    budget = Objects.requireNonNull(ofEachRun);
    return this;
  }

  /** The seed from which each run's follows. The default is 1. */
  public StudyBuilder seed(long value) {
    seed = value;
    return this;
  }

  /** The error below which results tie in the report. The default is 1e-8, and 0 turns it off. */
  public StudyBuilder precision(double error) {
    precision = errorOrNone("the precision", error);
    return this;
  }

  /**
   * Ends a run once its error is below this, as the CEC competitions do with 1e-8. The default is
   * 0, for never. A problem without a known optimum always gets the whole budget.
   */
  public StudyBuilder stopAtError(double error) {
    stopAtError = errorOrNone("stop-at-error", error);
    return this;
  }

  private static OptionalDouble errorOrNone(String what, double error) {
    if (!(error >= 0 && Double.isFinite(error))) {
      throw new InvalidInputException(
          what + " must be a finite number above 0, or 0 for none, not " + error);
    }
    return error == 0 ? OptionalDouble.empty() : OptionalDouble.of(error);
  }

  /** Checks that every algorithm can run on every problem. Evaluates nothing. */
  public Study build() {
    if (algorithms.isEmpty() || problems.isEmpty()) {
      throw new InvalidInputException(
          "the study has no " + (algorithms.isEmpty() ? "algorithm" : "problem") + "; add one");
    }
    return new Study(
        Design.of(
            algorithms.stream().flatMap(entry -> entry.contenders(budget).stream()).toList(),
            SizedProblem.all(
                shifted ? problems.stream().map(StudyBuilder::shiftedForm).toList() : problems,
                dimensions),
            Manifest.empty(seed, budget, precision, stopAtError),
            instances,
            runs));
  }

  private static ProblemPlugin shiftedForm(ProblemPlugin plugin) {
    return plugin
        .shifted()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    plugin.name()
                        + " has no shifted form; leave it out, or name the others' shifted forms"));
  }
}
