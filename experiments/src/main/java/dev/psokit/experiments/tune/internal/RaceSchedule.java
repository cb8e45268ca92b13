package dev.psokit.experiments.tune.internal;

import dev.psokit.core.internal.Seeds;
import dev.psokit.core.plugin.RandomStream;
import dev.psokit.experiments.store.internal.RunId;
import dev.psokit.experiments.study.internal.SizedProblem;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What the races run on. Each round of steps has every problem once, in a random order. Stored runs
 * depend on these bits.
 *
 * @param instances taken in turn; if there are none, round r has instance r
 */
public record RaceSchedule(List<SizedProblem> problems, List<Integer> instances, long seed) {

  /** A problem, its instance and a seed, which all candidates share. Rounds count from 1. */
  record Step(SizedProblem problem, int instance, int round, long seed) {}

  Step step(int number) {
    int round = number / problems.size();
    long ofRound = Seeds.mix(Seeds.mix(seed, "tuning"), round);
    int[] order = IntStream.range(0, problems.size()).toArray();
    RandomStream.seeded(ofRound).sample(order, 0, order.length, order.length);
    int index = order[number % order.length];
    SizedProblem problem = problems.get(index);
    int instance = instances.isEmpty() ? round + 1 : instances.get(round % instances.size());
    return new Step(
        problem,
        problem.plugin().hasInstances() ? instance : 1,
        round + 1,
        Math.floorMod(Seeds.mix(ofRound, index), RunId.SEEDS));
  }

  /** The instances that were listed, or else those that this many steps have used. */
  List<Integer> instancesSeen(int steps) {
    return instances.isEmpty()
        ? IntStream.rangeClosed(1, (steps - 1) / problems.size() + 1).boxed().toList()
        : instances;
  }

  /** The names of the problems whose instances are all one function. */
  List<String> withoutInstances() {
    return problems.stream()
        .filter(problem -> !problem.plugin().hasInstances())
        .map(problem -> problem.plugin().name())
        .distinct()
        .toList();
  }

  boolean hasInstances() {
    return problems.stream().anyMatch(problem -> problem.plugin().hasInstances());
  }
}
