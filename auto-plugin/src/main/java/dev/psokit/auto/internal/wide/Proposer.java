package dev.psokit.auto.internal.wide;

import dev.psokit.core.plugin.Response;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A source of points for a wide run. It may be asked again while earlier points are in flight. */
@FunctionalInterface
public interface Proposer {
  /** Its next point, or null if it has none until more results have arrived. */
  @Nullable Proposal propose();

  /** A point, and who is to hear of its result. */
  final class Proposal {
    final double[] point;
    final Consumer<Response> taker;

    /**
     * A proposal.
     *
     * @param point of the box; it is changed in place to the point that is evaluated, and must then
     *     stay as it is until the result has arrived
     * @param taker gets the result, in a response that is overwritten afterwards
     */
    public Proposal(double[] point, Consumer<Response> taker) {
      this.point = point;
      this.taker = taker;
    }
  }
}
