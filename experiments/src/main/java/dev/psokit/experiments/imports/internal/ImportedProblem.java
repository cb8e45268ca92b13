package dev.psokit.experiments.imports.internal;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.Names;
import dev.psokit.core.internal.Numbers;
import dev.psokit.core.internal.jmetal.BoxedProblem;
import dev.psokit.core.problem.ArrayProblem;
import dev.psokit.core.problem.Goal;
import dev.psokit.experiments.competition.internal.Competition;
import dev.psokit.experiments.store.internal.CodeRecord;
import dev.psokit.experiments.store.internal.ImportedRun;
import dev.psokit.experiments.store.internal.ProblemRecord;
import dev.psokit.experiments.store.internal.Tags;
import dev.psokit.experiments.study.internal.SizedProblem;
import dev.psokit.problems.ProblemFile;
import dev.psokit.problems.ProblemPlugin;
import dev.psokit.problems.Problems;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.lang3.math.NumberUtils;

/** A problem that rows name, with what is known of its optimum. */
final class ImportedProblem {
  /** The share of the optimum, or of 1, by which another program's arithmetic may pass it. */
  private static final double ARITHMETIC = 1e-6;

  /** The largest share that is lost in rounding to three digits, as papers' tables do. */
  private static final double THREE_DIGITS = 0.005;

  private final ProblemRecord record;
  private final Optional<SizedProblem> family;
  private final List<Integer> listedInstances;
  private final Map<Integer, Goals> goals = new HashMap<>();

  private record Goals(OptionalDouble optimum, OptionalDouble threshold, boolean noisy) {}

  private ImportedProblem(
      ProblemRecord record, Optional<SizedProblem> family, List<Integer> listedInstances) {
    this.record = record;
    this.family = family;
    this.listedInstances = listedInstances;
  }

  /** A problem of the folder. Its plug-in is asked for optima only if it still has the same. */
  static ImportedProblem stored(ProblemRecord record, List<Integer> listedInstances) {
    Optional<SizedProblem> family =
        record
            .source()
            .flatMap(ImportedProblem::find)
            .filter(
                plugin ->
                    plugin.revision() == record.revision()
                        && plugin.fixedDimension().orElse(record.dimension()) == record.dimension())
            .map(plugin -> new SizedProblem(plugin, record.dimension()))
            .filter(
                now ->
                    Objects.equals(
                        now.definition().get(ProblemRecord.OPTIMUM),
                        record.definition().get(ProblemRecord.OPTIMUM)));
    return new ImportedProblem(record, family, listedInstances);
  }

  /** The plug-in that a row names. A path is never followed on a row's word. */
  static Optional<ProblemPlugin> plugin(ResultRow row) {
    if (!row.problem().matches("[\\w-]+")) {
      return Optional.empty();
    }
    try {
      return Optional.of(Problems.named(row.problem()))
          .filter(plugin -> !(plugin instanceof ProblemFile));
    } catch (InvalidInputException e) {
      // A row with the withdrawn function shows that the other rows' numbers may be off by one.
      if (Names.normal(row.problem()).equals(Competition.WITHDRAWN)) {
        throw row.refusal(e.getMessage() + "; renumber the functions, or leave F2 out");
      }
      return Optional.empty();
    }
  }

  /** A plug-in's problem, without what it says of PSOKit's data, which is not that of the runs. */
  static ImportedProblem known(ProblemPlugin plugin, ResultRow row, Tags tags) {
    try {
      plugin.checkDimension(row.dimension());
      SizedProblem family = new SizedProblem(plugin, row.dimension());
      ProblemRecord own =
          family.describe(
              tags.forProblem(plugin.name(), row.dimension()), BoxedProblem.of(family.create(1)));
      ProblemRecord record =
          new ProblemRecord(
              own.name(),
              own.dimension(),
              own.tag(),
              own.revision(),
              own.code(),
              own.source(),
              own.summary().replaceFirst("; (generated|official) data$", ""),
              Optional.empty(),
              own.goal(),
              own.constraints(),
              own.definition());
      return new ImportedProblem(record, Optional.of(family), List.of());
    } catch (InvalidInputException e) {
      throw row.refusal(String.valueOf(e.getMessage()));
    }
  }

  /**
   * A problem of which only the name is known. Its first row decides whether errors are compared.
   */
  static ImportedProblem unknown(ResultRow row, Tags tags) {
    ProblemRecord record =
        new ProblemRecord(
            row.problem(),
            row.dimension(),
            tags.forProblem(row.problem(), row.dimension()),
            1,
            CodeRecord.NONE,
            Optional.empty(),
            "Known only from imported runs",
            Optional.empty(),
            Goal.MINIMIZE,
            0,
            Map.of(
                ProblemRecord.OPTIMUM,
                row.error().isPresent() ? "not stated" : ProblemRecord.NONE));
    return new ImportedProblem(record, Optional.empty(), List.of());
  }

  private static Optional<ProblemPlugin> find(String source) {
    try {
      return Optional.of(Problems.named(source));
    } catch (InvalidInputException e) {
      return Optional.empty();
    }
  }

  ProblemRecord record() {
    return record;
  }

  /** What tells it from another problem of its name. */
  String description() {
    OptionalDouble optimum = goals(ResultRow.ABSENT).optimum();
    return record.summary()
        + (optimum.isPresent() ? "; optimum " + Numbers.text(optimum.getAsDouble()) : "");
  }

  /** A row as a run with this number. */
  ImportedRun run(ResultRow row, int number) {
    if (row.layout() == Layout.JMETAL && record.goal() == Goal.MAXIMIZE) {
      throw row.refusal(
          record.name()
              + " is maximised, and a FUN file does not tell whether its value is negated; import the values as a table");
    }
    Goals known = goals(row);
    OptionalDouble optimum = known.optimum();
    OptionalDouble error = record.hasOptimum() ? row.error() : OptionalDouble.empty();
    if (!record.hasOptimum() && row.bestValue().isEmpty()) {
      throw row.refusal(record.name() + " has no known optimum, so give the run's best_value");
    }
    if (record.hasOptimum() && error.isEmpty()) {
      double best = optimum.orElseThrow(() -> row.refusal(noOptimum(row)));
      error = OptionalDouble.of(record.goal().signed(row.bestValue().getAsDouble() - best) + 0.0);
    }
    double value =
        row.bestValue().orElse(optimum.orElse(Double.NaN) + record.goal().signed(error.orElse(0)));
    if (optimum.isPresent() && error.isPresent()) {
      checkAgreement(row, optimum.getAsDouble(), value, error.getAsDouble());
    }
    if (error.isPresent() && isImpossible(row, error.getAsDouble())) {
      throw row.refusal(beyondOptimum(row, optimum));
    }
    return new ImportedRun(
        row.algorithm(),
        record.name(),
        record.dimension(),
        Math.max(0, row.instance()),
        number,
        record.goal(),
        optimum,
        known.threshold(),
        value,
        error,
        row.feasible() ? 0 : Double.POSITIVE_INFINITY,
        Math.max(0, row.evaluations()),
        row.budget(),
        row.checkpoints());
  }

  /** Whether a row's best value is better than the optimum. */
  boolean hasImpossibleValue(ResultRow row) {
    OptionalDouble optimum = goals(row).optimum();
    return optimum.isPresent()
        && row.bestValue().isPresent()
        && isImpossible(
            row, record.goal().signed(row.bestValue().getAsDouble() - optimum.getAsDouble()));
  }

  /** An infeasible or a noisy result may pass the optimum, and any other by its rounding. */
  private boolean isImpossible(ResultRow row, double error) {
    Goals known = goals(row);
    double size = Math.abs(known.optimum().orElse(0));
    double value = row.bestValue().orElse(Double.NaN);
    double lastDigit =
        Double.isFinite(value)
            ? BigDecimal.valueOf(value).stripTrailingZeros().ulp().doubleValue()
            : 0;
    double rounding = ARITHMETIC * Math.max(1, size) + Math.min(lastDigit / 2, THREE_DIGITS * size);
    return row.feasible() && !known.noisy() && error < -rounding;
  }

  private String beyondOptimum(ResultRow row, OptionalDouble optimum) {
    String others =
        "if the problem is another, give it another name"
            + (record.constraints() > 0
                ? "; if the run is infeasible, say so in a column 'feasible'"
                : "");
    if (row.error().isPresent()) {
      return "the error %s is negative, but no run can pass the optimum of %s; correct it, or %s"
          .formatted(Numbers.text(row.error().getAsDouble()), record.name(), others);
    }
    return "%s is better than %s, the optimum of %s; if it is an error, put it in a table's column 'error'; %s"
        .formatted(
            Numbers.text(row.bestValue().orElseThrow()),
            Numbers.text(optimum.orElseThrow()),
            record.name(),
            others);
  }

  private Goals goals(ResultRow row) {
    boolean implied = row.instance() == ResultRow.ABSENT && listedInstances.size() == 1;
    return goals(implied ? listedInstances.get(0) : row.instance());
  }

  /** Both may be rounded to three digits, and a tiny error may be given as 0 or 1e-8. */
  private void checkAgreement(ResultRow row, double optimum, double value, double error) {
    double rounding = 0.01 * Math.max(Math.abs(value), Math.abs(error)) + 1e-6;
    if (Math.abs(record.goal().signed(value - optimum) - error) > rounding) {
      throw row.refusal(
          "best_value and error disagree, as the optimum of %s is %s; check the problem's name and instance, or give only one of the two"
              .formatted(record.name(), Numbers.text(optimum)));
    }
  }

  private String noOptimum(ResultRow row) {
    return "the optimum of "
        + record.name()
        + (family.isPresent() && row.instance() == ResultRow.ABSENT
            ? " differs between instances, so give the run's instance or its error"
            : " is not at hand, so give the run's error");
  }

  private Goals goals(int instance) {
    Goals known = goals.get(instance);
    if (known == null) {
      known = family.map(made -> of(made, instance)).orElseGet(this::asStored);
      goals.put(instance, known);
    }
    return known;
  }

  private Goals of(SizedProblem made, int instance) {
    if (instance != ResultRow.ABSENT) {
      ArrayProblem problem = BoxedProblem.of(made.create(instance));
      return new Goals(problem.optimum(), problem.threshold(), problem.hasNoise());
    }
    Goals first = goals(1);
    return !made.plugin().hasInstances() || first.equals(goals(2))
        ? first
        : new Goals(OptionalDouble.empty(), first.threshold(), first.noisy());
  }

  /** A file or a Java object has one instance. Of an absent plug-in, that is not known. */
  private Goals asStored() {
    return new Goals(
        record.foundByName() ? OptionalDouble.empty() : number(ProblemRecord.OPTIMUM),
        number(ProblemRecord.THRESHOLD),
        false);
  }

  private OptionalDouble number(String aspect) {
    double value = NumberUtils.toDouble(record.definition().get(aspect), Double.NaN);
    return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
  }
}
