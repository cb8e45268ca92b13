package dev.psokit.core.internal.gate;

import dev.psokit.core.Progress;
import java.time.Duration;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/** Tells a run's progress to its listeners, its observers and the user's stop rule. */
final class Reporter {
  private final RunPlan plan;
  private final Observers observers;
  private final Diversity diversity;
  private final @Nullable DoubleSolution template;
  private @Nullable Supplier<List<double[]>> population;
  private long reportedAt;

  private record Snapshot(
      long evaluations,
      long iterations,
      double bestValue,
      boolean feasible,
      double diversity,
      Duration elapsed)
      implements Progress {}

  private Reporter(RunPlan plan, Observers observers) {
    this.plan = plan;
    this.observers = observers;
    this.diversity = new Diversity(plan.space().box());
    // Copied for each report, as creating a solution would draw from jMetal's generator in mid-run.
    this.template = observers.any() ? plan.space().source().createSolution() : null;
  }

  /** A reporter, unless nobody is listening. */
  static @Nullable Reporter of(RunPlan plan, Observers observers) {
    boolean wanted = !plan.listeners().isEmpty() || plan.stops().rule() != null || observers.any();
    return wanted ? new Reporter(plan, observers) : null;
  }

  void watch(Supplier<List<double[]>> positions) {
    population = positions;
    diversity.take();
  }

  void saw(double[] point) {
    if (population == null) {
      diversity.add(point);
    }
  }

  long reportedAt() {
    return reportedAt;
  }

  /** Reports, unless nothing was evaluated since the last time. Returns whether to stop. */
  boolean report(long evaluations, long iterations, Incumbent best, Duration elapsed) {
    if (evaluations == reportedAt) {
      return false;
    }
    reportedAt = evaluations;
    if (population != null) {
      population.get().forEach(diversity::add);
    }
    Progress progress =
        new Snapshot(
            evaluations, iterations, best.value(), best.feasible(), diversity.take(), elapsed);
    plan.listeners().forEach(listener -> listener.accept(progress));
    if (template != null) {
      observers.tell(progress, best.fill(plan.space(), (DoubleSolution) template.copy()));
    }
    Predicate<Progress> rule = plan.stops().rule();
    return rule != null && rule.test(progress);
  }
}
