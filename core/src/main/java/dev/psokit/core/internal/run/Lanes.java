package dev.psokit.core.internal.run;

import dev.psokit.core.StopReason;
import dev.psokit.core.internal.ending.NoiseMean;
import dev.psokit.core.internal.evaluation.Evaluation;
import dev.psokit.core.internal.evaluation.Grid;
import dev.psokit.core.internal.stop.StopJudge;
import dev.psokit.core.plugin.Pipeline;
import dev.psokit.core.plugin.Response;
import dev.psokit.core.plugin.WideAlgorithm;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The {@link Pipeline} of a wide run. It records and judges each result as the algorithm takes it.
 */
final class Lanes implements Pipeline {
  /**
   * Free answers come first, but after so many in a row a result in flight gets its turn. It is
   * large so that the workers stay busy where only one point in a thousand meets the requirements.
   */
  private static final int MOST_FREE_IN_A_ROW = 10_000;

  /** What was submitted before one of these is evaluated all the same. */
  private static final Set<StopReason> BUDGETS =
      Set.of(
          StopReason.EVALUATIONS, StopReason.ITERATIONS, StopReason.EXHAUSTED, StopReason.FINISHED);

  private record Ticket(long number, Evaluation answer) {}

  private final Run run;
  private final Gate gate;
  private final Dispatch dispatch;
  private final StopJudge judge;

  private final Queue<Ticket> ready = new ArrayDeque<>();

  /** The evaluations in flight, each with the tickets that wait for it. */
  private final Map<Evaluation, List<Ticket>> inFlight = new HashMap<>();

  private final Set<Evaluation> startsInFlight = new HashSet<>();
  private @Nullable Evaluation checked;
  private long tickets;
  private int outstanding;

  Lanes(Run run, Gate gate) {

    this.run = run;
    this.gate = gate;
    this.dispatch = run.dispatch();
    this.judge = run.judge();
  }

  /** Runs the algorithm, and then collects what it has left in flight. */
  void search(WideAlgorithm algorithm) {
    try {
      judge.untilStopped(() -> algorithm.searchWide(gate, this, run.plan().settings()));
      while (!inFlight.isEmpty()) {
        dispatch.dropQueued(mayDropQueued());
        take();
      }
      dispatch.dropQueued(false);
    } catch (RuntimeException | Error e) {
      collectAfter(e);
      throw e;
    }
  }

  /**
   * Whether points that wait for a worker can be left undone. Which ones wait is a matter of chance
   * that a journal does not record, so with one it could not replay the steps after the search.
   */
  private boolean mayDropQueued() {
    return judge.stopped()
        && !BUDGETS.contains(judge.reason())
        && startsInFlight.isEmpty()
        && run.plan().journal() == null;
  }

  /** Lets the evaluations in flight finish, so that the journal and the outcome have them. */
  private void collectAfter(Throwable failure) {
    dispatch.dropQueued(true);
    try {
      for (Evaluation one = dispatch.next(); one != null; one = dispatch.next()) {
        dispatch.record(one, true);
      }
    } catch (RuntimeException another) {
      if (!another.equals(failure)) {
        failure.addSuppressed(another);
      }
    }
  }

  @Override
  public long submit(double[] point) {
    judge.unwindIfStopped();
    if (outstanding == width()) {
      throw new IllegalStateException("the pipeline is full; take a result before the next point");
    }
    // A small budget must not be all in flight before the test for noise, and the mean that may
    // follow it.
    while (run.noise().checkIsDue()
        && !inFlight.isEmpty()
        && !dispatch.hasRoomBeside(1 + NoiseMean.draws(run.budget()))) {
      take();
      judge.unwindIfStopped();
    }
    Grid grid = dispatch.free().grid();
    if (!dispatch.hasRoom() || (grid != null && grid.isExhausted() && !inFlight.isEmpty())) {
      throw judge.unwind();
    }
    boolean isStart = gate.pendingStartingPoints() > 0;
    double[] admitted = gate.admit(point).clone();
    Evaluation answer = dispatch.free().find(admitted, true);
    if (answer == null) {
      answer = dispatch.create(admitted, true);
      start(answer, new ArrayList<>());
      run.batches().countHeadway();
      if (isStart) {
        startsInFlight.add(answer);
      }
    } else {
      run.batches().countInVain(1);
    }
    Ticket ticket = new Ticket(++tickets, answer);
    List<Ticket> waiting = inFlight.get(answer);
    (waiting == null ? ready : waiting).add(ticket);
    outstanding++;
    return ticket.number();
  }

  private void start(Evaluation evaluation, List<Ticket> waiting) {
    inFlight.put(evaluation, waiting);
    dispatch.submit(evaluation);
  }

  @Override
  public long next(Response response) {
    judge.unwindIfStopped();
    if (outstanding == 0) {
      throw new IllegalStateException("no point is outstanding; submit one first");
    }
    if (!ready.isEmpty()) {
      boolean resultsTurn =
          !inFlight.isEmpty() && run.batches().countInVain(0) >= MOST_FREE_IN_A_ROW;
      if (resultsTurn) {
        take();
      } else {
        judge();
      }
    }
    while (ready.isEmpty()) {
      judge.unwindIfStopped();
      take();
    }
    Ticket ticket = ready.remove();
    outstanding--;
    ticket.answer().respond(run.problem(), response);
    return ticket.number();
  }

  /** Waits for one evaluation, records it, and judges the run. */
  private void take() {
    Evaluation one = dispatch.next();
    if (one == null) {
      // A cancellation has shut the executor down, and its queue is lost.
      inFlight.keySet().forEach(lost -> dispatch.record(lost, true));
      inFlight.clear();
      judge.abandon();
      return;
    }
    List<Ticket> waiting = Objects.requireNonNull(inFlight.remove(one));
    startsInFlight.remove(one);
    dispatch.record(one, true);
    dispatch.giveUpIfHopeless();
    if (!one.isDone()) {
      judge.abandon();
      return;
    }
    run.batches().countHeadway();
    if (one.number() == 0 && checked != null) {
      run.noise().checked(checked.differsFrom(one));
    }
    judge();
    Evaluation due = checked == null && dispatch.hasRoom() ? gate.dueNoiseCheck() : null;
    if (due != null) {
      // The check takes this point's place, so its tickets wait, and the width holds.
      checked = due;
      start(dispatch.createCheck(checked.point()), waiting);
    } else {
      ready.addAll(waiting);
    }
  }

  private void judge() {
    if (inFlight.isEmpty()) {
      run.batches().keepMoving(width());
    }
    gate.afterEvaluations(startsInFlight.isEmpty());
  }

  @Override
  public int width() {
    return run.plan().width();
  }

  @Override
  public int outstanding() {
    return outstanding;
  }

  @Override
  public boolean hasTimeLimit() {
    return run.hasTimeLimit();
  }
}
