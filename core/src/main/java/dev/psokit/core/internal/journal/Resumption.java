package dev.psokit.core.internal.journal;

import dev.psokit.core.internal.PointKey;
import dev.psokit.core.internal.evaluation.Evaluation;
import dev.psokit.core.internal.evaluation.Fitness;
import dev.psokit.core.problem.Goal;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.Predicate;

/**
 * What a run takes from the evaluations that a journal holds.
 *
 * @param chapter the run's own: stored already if it is being resumed
 * @param earlier the evaluations that it goes on from, and does not replay
 * @param own those that it may ask for again, in the order in which they finished
 * @param replayable those of them that need not be made again
 * @param best the points that it starts from
 * @param spent how many evaluations were made before this run's own
 * @param obstacle why it cannot replay, if that has not been said before
 */
record Resumption(
    Chapter chapter,
    List<Evaluation> earlier,
    List<Evaluation> own,
    List<Evaluation> replayable,
    List<Evaluation> best,
    long spent,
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
      Circumstances now,
      Predicate<Evaluation> stillHolds) {
    Circumstances last =
        chapters.isEmpty()
            ? Circumstances.UNKNOWN
            : chapters.get(chapters.size() - 1).circumstances();
    int inFlight = Math.max(now.inFlight(), last.inFlight());
    int trusted =
        chapters.stream()
            .filter(one -> one.start() == Chapter.Start.RECHECKS)
            .mapToInt(Chapter::from)
            .max()
            .orElse(0);
    // A timed run can be taken up only if no other has come since.
    Chapter chapter =
        chapters.stream()
            .skip(author.followsClock() ? Math.max(0, chapters.size() - 1) : 0)
            .filter(one -> one.author().equals(author) && one.from() >= trusted)
            .findFirst()
            .orElse(null);
    Optional<String> obstacle = Optional.empty();
    if (chapter == null) {
      Author writer =
          chapters.isEmpty() ? FirstRelease.AUTHOR : chapters.get(chapters.size() - 1).author();
      List<Evaluation> best = best(lines, goal);
      obstacle = best.isEmpty() ? obstacle : author.obstacle(writer);
      Chapter.Start start = obstacle.isPresent() ? Chapter.Start.CONTINUES : Chapter.Start.FRESH;
      if (chapters.isEmpty() && !best.isEmpty() && !stillHolds.test(best.get(0))) {
        obstacle = Optional.of(FirstRelease.MISREAD);
        start = Chapter.Start.RECHECKS;
      }
      chapter = new Chapter(author, start, lines.size(), now);
    }
    if (chapter.start() == Chapter.Start.RECHECKS) {
      List<Evaluation> doubted = lines.subList(0, chapter.from());
      List<Evaluation> since = lines.subList(chapter.from(), lines.size());
      return new Resumption(
          chapter, List.of(), since, settled(since, inFlight), best(doubted, goal), 0, obstacle);
    }

    int own = chapter.start() == Chapter.Start.FRESH ? trusted : Math.max(trusted, chapter.from());
    List<Evaluation> earlier = lines.subList(trusted, own);
    return new Resumption(
        chapter,
        settled(earlier, inFlight),
        lines.subList(own, lines.size()),
        settled(lines.subList(own, lines.size()), inFlight),
        best(earlier, goal),
        earlier.stream().mapToLong(Evaluation::number).max().orElse(0),
        obstacle);
  }

  /** Goes on from the best of some lines that may all be wrong, and evaluates those again. */
  static Resumption ofMisread(Author author, List<Evaluation> lines, Goal goal, Circumstances now) {
    Chapter chapter = new Chapter(author, Chapter.Start.RECHECKS, lines.size(), now);
    return new Resumption(
        chapter,
        List.of(),
        List.of(),
        List.of(),
        best(lines, goal),
        0,
        Optional.of(SecondRelease.MISREAD));
  }

  /**
   * Leaves out the failures that are to be tried again, as Ctrl-C or a program that has since been
   * mended may have caused them. A failure is final once a point that was begun after it has
   * succeeded. That is certain when more later points follow it than could run beside it.
   */
  private static List<Evaluation> settled(List<Evaluation> lines, int inFlight) {
    Deque<Evaluation> kept = new ArrayDeque<>();
    PriorityQueue<Long> highest = new PriorityQueue<>();
    for (int i = lines.size() - 1; i >= 0; i--) {
      Evaluation line = lines.get(i);
      if (line.failure() == null) {
        highest.add(line.number());
        if (highest.size() > inFlight) {
          highest.remove();
        }
        kept.addFirst(line);
      } else if (highest.size() == inFlight && highest.element() > line.number()) {
        kept.addFirst(line);
      }
    }
    return List.copyOf(kept);
  }

  private static List<Evaluation> best(List<Evaluation> lines, Goal goal) {
    Set<PointKey> seen = new HashSet<>();
    return lines.stream()
        .filter(line -> !Double.isNaN(line.value()))
        .sorted(
            Comparator.comparingDouble(
                line -> Fitness.of(goal.signed(line.value()), line.violation())))
        .filter(line -> seen.add(new PointKey(line.point())))
        .limit(BEST_POINTS)
        .toList();
  }
}
