package dev.psokit.core.internal.journal;

import dev.psokit.core.internal.evaluation.Evaluation;
import dev.psokit.core.internal.evaluation.Fitness;
import dev.psokit.core.problem.Goal;
import java.nio.DoubleBuffer;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * What a run takes from the evaluations that a journal holds.
 *
 * @param chapter the run's own: stored already if it is being resumed
 * @param earlier the evaluations that it goes on from, and does not replay
 * @param replayable those that it may ask for again
 * @param best the points that it starts from
 * @param obstacle why it cannot replay, if that has not been said before
 */
record Resumption(
    Chapter chapter,
    List<Evaluation> earlier,
    List<Evaluation> replayable,
    List<Evaluation> best,
    Optional<String> obstacle) {
  private static final int BEST_POINTS = 5;

  /**
   * Decides how a run goes on.
   *
   * @param stillHolds see {@link FirstRelease#stillHolds}
   */
  static Resumption of(
      Author author,
      List<Chapter> chapters,
      List<Evaluation> lines,
      Goal goal,
      Predicate<Evaluation> stillHolds) {
    Chapter chapter =
        chapters.stream()
            .filter(one -> one.author().equals(author) && !author.clock())
            .findFirst()
            .orElse(null);
    Optional<String> obstacle = Optional.empty();
    if (chapter == null) {
      Author last =
          chapters.isEmpty() ? FirstRelease.AUTHOR : chapters.get(chapters.size() - 1).author();
      List<Evaluation> best = best(lines, goal);
      obstacle = best.isEmpty() ? obstacle : author.obstacle(last);
      Chapter.Start start = obstacle.isPresent() ? Chapter.Start.CONTINUES : Chapter.Start.FRESH;
      if (chapters.isEmpty() && !best.isEmpty() && !stillHolds.test(best.get(0))) {
        obstacle = Optional.of(FirstRelease.MISREAD);
        start = Chapter.Start.RECHECKS;
      }
      chapter = new Chapter(author, start, lines.size());
    }
    if (chapter.start() == Chapter.Start.RECHECKS) {
      List<Evaluation> doubted = lines.subList(0, chapter.from());
      return new Resumption(
          chapter, List.of(), since(lines, chapter.from()), best(doubted, goal), obstacle);
    }
    int trusted =
        chapters.stream()
            .filter(one -> one.start() == Chapter.Start.RECHECKS)
            .mapToInt(Chapter::from)
            .max()
            .orElse(0);
    int own = chapter.start() == Chapter.Start.FRESH ? trusted : Math.max(trusted, chapter.from());
    List<Evaluation> earlier = lines.subList(trusted, own);
    return new Resumption(chapter, earlier, since(lines, own), best(earlier, goal), obstacle);
  }

  /**
   * Failures at the very end are tried again: Ctrl-C causes them, as does a program since mended.
   */
  private static List<Evaluation> since(List<Evaluation> lines, int from) {
    int end = lines.size();
    while (end > from && lines.get(end - 1).failure() != null) {
      end--;
    }
    return lines.subList(from, end);
  }

  private static List<Evaluation> best(List<Evaluation> lines, Goal goal) {
    Set<DoubleBuffer> seen = new HashSet<>();
    return lines.stream()
        .filter(line -> !Double.isNaN(line.value()))
        .sorted(
            Comparator.comparingDouble(
                line -> Fitness.of(goal.signed(line.value()), line.violation())))
        .filter(line -> seen.add(DoubleBuffer.wrap(line.point())))
        .limit(BEST_POINTS)
        .toList();
  }

  /** How many evaluations were spent before this run's own. */
  long spent() {
    return earlier.stream().mapToLong(Evaluation::number).max().orElse(0);
  }
}
