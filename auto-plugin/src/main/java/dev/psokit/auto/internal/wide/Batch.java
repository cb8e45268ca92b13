package dev.psokit.auto.internal.wide;

import dev.psokit.core.plugin.Response;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/** The points that a plan waits for, handed out one by one. */
final class Batch implements Proposer {
  private final double[][] points;
  private final int count;
  private final ObjIntConsumer<Response> store;
  private int proposed;
  private int arrived;

  /** The first so many points. The store gets each result with its point's index. */
  Batch(double[][] points, int count, ObjIntConsumer<Response> store) {
    this.points = points;
    this.count = count;
    this.store = store;
  }

  @Override
  public @Nullable Proposal propose() {
    if (proposed == count) {
      return null;
    }
    int index = proposed++;
    return new Proposal(
        points[index],
        response -> {
          store.accept(response, index);
          arrived++;
        });
  }

  boolean isComplete() {
    return arrived == count;
  }
}
