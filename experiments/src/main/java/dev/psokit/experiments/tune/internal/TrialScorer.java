package dev.psokit.experiments.tune.internal;

import dev.psokit.core.problem.ArrayProblem;
import dev.psokit.core.problem.EvaluationFailedException;
import dev.psokit.experiments.store.FailedRun;
import dev.psokit.experiments.store.StoredRun;
import dev.psokit.experiments.store.internal.RunId;
import dev.psokit.experiments.study.internal.RunTask;
import dev.psokit.experiments.study.internal.SizedProblem;
import dev.psokit.experiments.study.internal.TaskRunner;
import dev.psokit.experiments.tune.internal.RaceSchedule.Step;
import dev.psokit.experiments.tune.internal.Scoreboard.Trial;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Collectors;

/**
 * Scores the races' runs: from the log, or else by making them. A run that throws ranks last and is
 * not stored, so that a fault which has passed leaves no trace in a second attempt.
 */
final class TrialScorer {
  private final Plan plan;
  private final Set<SizedProblem> noisy;
  private final TrialLog log;
  private final TaskRunner runner;
  private final TuningProgress progress;
  private final List<FailedRun> failures = new ArrayList<>();

  TrialScorer(Plan plan, TrialLog log, TaskRunner runner, TuningProgress progress) {
    this.plan = plan;
    this.noisy =
        plan.schedule().problems().stream()
            .filter(problem -> problem.create(1) instanceof ArrayProblem first && first.hasNoise())
            .collect(Collectors.toSet());
    this.log = log;
    this.runner = runner;
    this.progress = progress;
  }

  /**
   * A score for each trial.
   *
   * @throws CancellationException if the runner was cancelled
   * @throws EvaluationFailedException if every run so far has thrown
   */
  List<Score> score(List<Trial> trials) {
    List<RunTask> tasks = trials.stream().map(this::task).toList();
    List<RunTask> missing = tasks.stream().filter(task -> log.find(key(task)).isEmpty()).toList();
    Map<Integer, FailedRun> failed = new ConcurrentSkipListMap<>();
    runner.run(
        missing,
        (index, result) -> {
          if (result instanceof StoredRun run) {
            log.add(key(missing.get(index)), Score.of(run));
          } else {
            failed.put(index, (FailedRun) result);
          }
          progress.add(result instanceof FailedRun);
        });
    if (runner.isCancelled()) {
      throw new CancellationException();
    }
    failures.addAll(failed.values());
    if (log.size() == 0) {
      throw new EvaluationFailedException(
          "the first " + failures.size() + " runs all failed, such as " + failures.get(0));
    }
    return tasks.stream().map(task -> log.find(key(task)).orElse(Score.FAILED)).toList();
  }

  /** The runs that threw, in the order in which they were asked for. */
  List<FailedRun> failures() {
    return List.copyOf(failures);
  }

  private RunTask task(Trial trial) {
    Step step = plan.schedule().step(trial.step());
    String label = plan.space().plugin().name() + " " + trial.candidate().given();
    return new RunTask(
        new RunId(
            label,
            step.problem().plugin().name(),
            step.problem().dimension(),
            step.instance(),
            step.round(),
            step.seed()),
        plan.contender(label, trial.candidate()),
        step.problem(),
        // Under noise one lucky value would end the run.
        noisy.contains(step.problem()) ? 0 : Score.PRECISION);
  }

  private static TrialLog.Run key(RunTask task) {
    RunId id = task.id();
    return new TrialLog.Run(
        task.contender().given(), id.problem(), id.dimension(), id.instance(), id.seed());
  }
}
