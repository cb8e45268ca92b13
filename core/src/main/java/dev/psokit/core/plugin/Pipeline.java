package dev.psokit.core.plugin;

/**
 * The evaluations of a wide run: points go in one at a time, and results come out in the order in
 * which they finish. PSOKit implements this interface and may add methods to it. Use it from one
 * thread at a time.
 *
 * <pre>{@code
 * Response response = search.structure().newResponse();
 * while (true) {
 *   while (pipeline.outstanding() < pipeline.width()) {
 *     double[] point = propose();
 *     proposed.put(pipeline.submit(point), point);
 *   }
 *   learn(proposed.remove(pipeline.next(response)), response.fitness());
 * }
 * }</pre>
 *
 * <p>Once the run has to stop, {@link #submit} and {@link #next} throw as {@link Search#evaluate}
 * does, and the run collects the points that are still in flight. The budget counts submissions, as
 * does {@link Search#evaluations()}. A journal replays the run only if the algorithm's points
 * follow from the run's random stream and from the results and their order.
 */
public interface Pipeline {
  /** The most points that may be outstanding; at least 2. */
  int width();

  /** How many points have been submitted, and not yet returned by {@link #next}. */
  int outstanding();

  /**
   * Starts the evaluation of a copy of the point. The array is first changed in place, as by {@link
   * Search#evaluate}.
   *
   * @return its ticket: 1 for the first point, 2 for the second and so on
   * @throws IllegalStateException if {@link #width()} points are outstanding
   */
  long submit(double[] point);

  /**
   * Waits for any outstanding point, stores all that it gave in the response, and returns its
   * ticket.
   *
   * @throws IllegalStateException if no point is outstanding
   */
  long next(Response response);

  /**
   * Whether the run has a time limit. An idle worker is then lost time, whereas under a budget of
   * evaluations alone it may be better than a poor point. A resumed run gives the answer of its
   * first part.
   */
  boolean hasTimeLimit();
}
