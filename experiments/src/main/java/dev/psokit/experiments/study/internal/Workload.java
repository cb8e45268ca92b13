package dev.psokit.experiments.study.internal;

import dev.psokit.experiments.Budget;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;

/**
 * Counts the evaluations of a study or a tuning, those of its runs in progress too. It passes
 * notices on, and a runner that is given it as the listener for those keeps it up to date.
 * Thread-safe.
 */
public final class Workload implements Consumer<String> {
  /** What an iteration counts for: a swarm of the usual size. */
  private static final int EVALUATIONS_PER_ITERATION = 40;

  private final Consumer<String> notices;
  private final Map<Integer, DoubleSupplier> running = new HashMap<>();
  private List<RunTask> tasks = List.of();
  private long expectedRuns;
  private double expected;
  private double spent;

  /**
   * The work at one moment.
   *
   * @param evaluations those made so far; a run that has ended counts with its whole budget
   * @param share their share of all that are to be made
   */
  public record State(int running, double evaluations, double share) {}

  public Workload(Consumer<String> notices) {
    this.notices = notices;
  }

  @Override
  public void accept(String notice) {
    notices.accept(notice);
  }

  /** Takes the next runs, which are known by their indices from now on. */
  synchronized void expect(List<RunTask> next) {
    tasks = next;
    running.clear();
    expectedRuns += next.size();
    expected += next.stream().mapToDouble(Workload::evaluations).sum();
  }

  /** Notes that a run is in progress, and where its share done can be read. */
  synchronized void follow(int run, DoubleSupplier share) {
    running.put(run, share);
  }

  synchronized void end(int run) {
    running.remove(run);
    spent += evaluations(tasks.get(run));
  }

  private static double evaluations(RunTask task) {
    Budget budget = task.contender().budget();
    return (double)
        budget
            .evaluationsIn(task.problem().dimension())
            .orElse(budget.amount() * EVALUATIONS_PER_ITERATION);
  }

  /** The budget of the first of the present runs. */
  public synchronized Optional<Budget> budget() {
    return tasks.stream().findFirst().map(task -> task.contender().budget());
  }

  /**
   * The state of so many runs to be made. A tuning chooses its runs as it goes, and those that are
   * not known yet are taken to be like the others.
   */
  public synchronized State state(long runs) {
    double made = spent;
    for (Map.Entry<Integer, DoubleSupplier> run : running.entrySet()) {
      made += run.getValue().getAsDouble() * evaluations(tasks.get(run.getKey()));
    }
    double share = made == 0 ? 0 : made / expected * expectedRuns / Math.max(runs, expectedRuns);
    return new State(running.size(), made, share);
  }
}
