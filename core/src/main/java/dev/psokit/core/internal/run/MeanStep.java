package dev.psokit.core.internal.run;

import dev.psokit.core.internal.PointKey;
import dev.psokit.core.internal.ending.NoiseMean;
import dev.psokit.core.internal.evaluation.Evaluation;
import dev.psokit.core.internal.extension.Remains;
import dev.psokit.core.internal.stop.Phase;
import dev.psokit.core.internal.stop.StopRules;
import dev.psokit.core.plugin.Search;
import dev.psokit.core.problem.Goal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Under noise, evaluates the result again and again, and makes the mean its value. A point that was
 * seen before takes the result's place if it is better by more than luck can explain.
 */
final class MeanStep implements Ending.Step {
  private final Run run;
  private final Goal goal;
  private @Nullable NoiseMean result;

  MeanStep(Run run) {
    this.run = run;
    this.goal = run.problem().goal();
  }

  @Override
  public long reserve() {
    return run.noise().isPresent() ? NoiseMean.draws(run.budget()) : 0;
  }

  @Override
  public void take(Search search, long spared) {
    if (!run.noise().isPresent()) {
      return;
    }
    // Without a budget, what was spent stands for it.
    long budget =
        run.budget() == StopRules.NONE
            ? Math.max(2 * NoiseMean.LEAST_DRAWS, run.ledger().evaluations())
            : run.budget();
    int count = (int) NoiseMean.draws(budget);
    if (run.enter(Phase.NOISE_MEAN, count, spared)) {
      List<Evaluation> draws = new ArrayList<>();
      Optional<NoiseMean> mean = draw(count, draws);
      Remains kept = mean.map(one -> one.evaluation().remains()).orElse(null);
      draws.stream()
          .filter(
              one -> one.isDone() && one.failure() == null && !Objects.equals(one.remains(), kept))
          .forEach(Evaluation::discardRemains);
      mean.ifPresent(this::conclude);
    }
  }

  /**
   * An algorithm's recommendation may be stale, as a run can end at any time. So half of the draws
   * test it against the best single draw, and the other half go to that point if it may be better.
   */
  private Optional<NoiseMean> draw(int count, List<Evaluation> draws) {
    double[] recommended = run.result();
    Evaluation luckiest = run.ledger().best().evaluation();
    if (count < NoiseMean.LEAST_DRAWS || Arrays.equals(recommended, luckiest.point())) {
      draws.addAll(run.batches().repeat(recommended, count));
      return NoiseMean.of(draws);
    }
    draws.addAll(run.batches().repeat(recommended, count / 2));
    Optional<NoiseMean> favourite = NoiseMean.of(draws);
    NoiseMean single = new NoiseMean(luckiest, 1, new double[0]);
    if (favourite.isPresent()
        && favourite.get().fitness(goal)
            <= single.fitnessWithoutLuck(goal, favourite.get(), run.ledger().evaluations())) {
      draws.addAll(run.batches().repeat(recommended, count - count / 2));
      return NoiseMean.of(draws);
    }
    List<Evaluation> others = run.batches().repeat(luckiest.point(), count - count / 2);
    draws.addAll(others);
    // If the run ended before these draws, it keeps the luckiest one, with a warning.
    return others.stream().noneMatch(Evaluation::isDone)
        ? Optional.empty()
        : Stream.concat(favourite.stream(), NoiseMean.of(others).stream())
            .min(Comparator.comparingDouble(mean -> mean.fitness(goal)));
  }

  /**
   * Takes a journal's best point if it is clearly better than the mean. An earlier run's result has
   * a mean of its own there.
   *
   * @return false if this run has no mean, so that single draws compete
   */
  boolean adopt(List<Evaluation> stored) {
    NoiseMean own = result;
    if (own == null || own.count() < 2) {
      return false;
    }
    Map<PointKey, List<Evaluation>> byPoint =
        stored.stream()
            .collect(
                Collectors.groupingBy(
                    one -> new PointKey(one.point()), LinkedHashMap::new, Collectors.toList()));
    List<NoiseMean> means =
        byPoint.values().stream().flatMap(draws -> NoiseMean.of(draws).stream()).toList();
    NoiseMean surest =
        Stream.concat(Stream.of(own), means.stream())
            .max(Comparator.comparingInt(NoiseMean::count))
            .orElse(own);
    ToDoubleFunction<NoiseMean> fair = mean -> mean.fitnessWithoutLuck(goal, surest, means.size());
    means.stream()
        .min(Comparator.comparingDouble(fair).thenComparingInt(mean -> -mean.count()))
        .filter(best -> fair.applyAsDouble(best) < own.fitness(goal))
        // A mean just beyond a noisy constraint is not to give way to a much worse point.
        .filter(
            best ->
                goal.signed(best.evaluation().value()) < goal.signed(own.evaluation().value())
                    || best.count() >= NoiseMean.LEAST_DRAWS)
        .ifPresent(this::conclude);
    return true;
  }

  private void conclude(NoiseMean mean) {
    run.ledger().conclude(mean.evaluation());
    result = mean;
  }

  OptionalDouble standardError() {
    return result == null ? OptionalDouble.empty() : result.standardError();
  }
}
