package dev.psokit.auto.internal.model;

import dev.psokit.auto.internal.plan.Handover;
import dev.psokit.auto.internal.portfolio.TrackedSearch;
import dev.psokit.auto.internal.wide.Proposer.Proposal;
import dev.psokit.auto.internal.wide.WidePlan;
import dev.psokit.core.plugin.Noise;
import dev.psokit.core.plugin.Pipeline;
import dev.psokit.core.plugin.Response;
import dev.psokit.core.plugin.Structure;
import dev.psokit.numerics.internal.model.ModelSearch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Opens a run with the points that a {@link ModelSearch} proposes. It reads neither the budget nor
 * the clock, so a seed repeats it and a larger budget continues its journal.
 */
public final class ModelOpening {
  // It lasts for min(most, perVariable D) evaluations, after which the other stages gain as much.
  // A wide run learns less from each evaluation, and takes √width times as many.
  private static final int MOST_EVALUATIONS = 200;
  private static final int EVALUATIONS_PER_VARIABLE = 40;

  /** It also ends after this much arithmetic, about half a second's, as a program may be quick. */
  private static final long MOST_WORK = 1_000_000_000;

  /** And after so many points that cost nothing, as the solver meets narrow requirements sooner. */
  private static final int MOST_FREE_ANSWERS = 2000;

  /** The most points that it has in flight, so that many workers never wait for its proposals. */
  private static final int MOST_PLACES = 64;

  // Unless time counts, it begins with fewer and adds a place for so many results. Otherwise a
  // small budget would be spent before the model had learnt anything.
  private static final int FIRST_PLACES = 8;
  private static final int RESULTS_PER_PLACE = 3;

  /**
   * A range of so many times its start's size was only meant to be wide enough. Chosen, not tuned.
   */
  private static final double LOOSE = 200;

  private final TrackedSearch search;
  private final ModelSpace space;
  private final ModelSearch model;
  private final Repeats repeats;
  private final Crossings crossings;
  private final int starts;
  private final long length;
  private double[] lastStart = {};
  private long asked;
  private boolean exhausted;

  private ModelOpening(TrackedSearch search, int width) {
    this.search = search;
    Structure structure = search.structure();
    space = new ModelSpace(search.box(), structure);
    model = new ModelSearch(space, structure.constraints(), search.random());
    repeats = new Repeats(search);
    crossings = new Crossings(search);
    starts = search.pendingStartingPoints();
    int usual = Math.min(MOST_EVALUATIONS, EVALUATIONS_PER_VARIABLE * space.dimension());
    length = starts + Math.round(usual * Math.sqrt(width));
    Response response = structure.newResponse();
    double[] position = new double[search.box().dimension()];
    for (int i = 0; i < structure.knownPoints(); i++) {
      structure.known(i, position, response);
      observe(space.fromBox(position), response);
    }
  }

  /** Opens a run of width 1. The starting points are one batch, and so is each design. */
  public static Handover run(TrackedSearch search) {
    ModelOpening opening = new ModelOpening(search, 1);
    while (!opening.isDone()) {
      opening.evaluate(opening.nextBatch());
    }
    return opening.handover();
  }

  /** Opens a wide run, whose plan gets any spare places. The last points are left in flight. */
  public static Handover run(WidePlan wide, Pipeline pipeline) {
    TrackedSearch search = wide.lead().search();
    ModelOpening opening = new ModelOpening(search, Math.min(MOST_PLACES, pipeline.width()));
    wide.serve(() -> opening.nextProposal(pipeline.hasTimeLimit()), opening::isDone);
    // The points of a small grid may all be in flight, and the plan needs a best one.
    wide.serve(() -> null, () -> Double.isFinite(search.bestFitness()));
    return opening.handover();
  }

  private boolean isDone() {
    return exhausted
        || startsInALooseBox()
        || crossings.showSeparable()
        || evaluated() >= length
        || asked >= length + MOST_FREE_ANSWERS
        || model.work() >= MOST_WORK
        || (isNoisy() && model.hasRestarted());
  }

  /** The model would explore the whole box, where a descent from the user's start gains at once. */
  private boolean startsInALooseBox() {
    Structure structure = search.structure();
    if (lastStart.length == 0 || asked < starts || structure.knownPoints() > 1) {
      return false;
    }
    long loose =
        IntStream.range(0, lastStart.length)
            .filter(j -> structure.kind(j) == Structure.Kind.REAL)
            .filter(j -> search.box().width(j) > LOOSE * Math.max(1, Math.abs(lastStart[j])))
            .count();
    return 2 * loose > space.dimension();
  }

  private Handover handover() {
    return new Handover(crossings.showSeparable(), repeats.hasTested());
  }

  private List<Trial> nextBatch() {
    boolean ofStarts = asked < starts;
    List<Trial> batch = new ArrayList<>();
    do {
      next().ifPresent(batch::add);
    } while (ofStarts ? asked < starts : !exhausted && model.designPointsLeft() > 0);
    if (!ofStarts) {
      search.nextIteration();
    }
    return batch;
  }

  private void evaluate(List<Trial> batch) {
    double[][] positions = batch.stream().map(Trial::position).toArray(double[][]::new);
    Response[] responses = new Response[positions.length];
    Arrays.setAll(responses, i -> search.structure().newResponse());
    search.evaluateAll(positions, positions.length, responses);
    for (int i = 0; i < responses.length; i++) {
      batch.get(i).taker().accept(responses[i]);
    }
  }

  private @Nullable Proposal nextProposal(boolean timeCounts) {
    int places = timeCounts ? MOST_PLACES : Math.max(FIRST_PLACES, evaluated() / RESULTS_PER_PLACE);
    if (model.inFlight() >= Math.min(MOST_PLACES, places)) {
      return null;
    }
    if (starts == 1 && asked == 1 && model.evaluated() == 0) {
      model.expectStart(space.fromBox(lastStart));
    }
    if (asked >= starts && model.designPointsLeft() == 0) {
      search.nextIteration();
    }
    return next().map(trial -> new Proposal(trial.position(), trial.taker())).orElse(null);
  }

  private Optional<Trial> next() {
    if (asked++ < starts) {
      // The run puts a starting point in the place of this one.
      lastStart = new double[search.box().dimension()];
      return Optional.of(shared(new Trial(lastStart, response -> {})));
    }
    return repeats
        .due(evaluated())
        .or(() -> crossings.due(evaluated()).map(this::shared))
        .or(this::proposed);
  }

  /** The same trial, whose result the model gets too, unless it knows the point already. */
  private Trial shared(Trial trial) {
    return new Trial(
        trial.position(),
        response -> {
          trial.taker().accept(response);
          search.adopt(trial.position(), response.fitness());
          double[] point = space.fromBox(trial.position());
          if (model.isNew(point)) {
            observe(point, response);
          }
        });
  }

  private Optional<Trial> proposed() {
    Optional<double[]> proposal = model.propose();
    exhausted = proposal.isEmpty();
    if (isNoisy()) {
      model.smoothedBest().map(space::toBox).ifPresent(search::recommend);
    }
    return proposal.map(this::trialOf);
  }

  private Trial trialOf(double[] point) {
    double[] position = space.toBox(point);
    return new Trial(
        position,
        response -> {
          search.adopt(position, response.fitness());
          observe(point, response);
          repeats.offer(position, response);
          crossings.offer(position, response.fitness());
        });
  }

  private void observe(double[] point, Response response) {
    model.observe(point, response.fitness(), response.objective(), response.constraints());
  }

  /** The results that the model has got from this run. */
  private int evaluated() {
    return model.evaluated() - search.structure().knownPoints();
  }

  private boolean isNoisy() {
    return search.noise() == Noise.PRESENT;
  }
}
