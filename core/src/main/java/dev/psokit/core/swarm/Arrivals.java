package dev.psokit.core.swarm;

import dev.psokit.core.plugin.Pipeline;
import dev.psokit.core.plugin.Response;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.ObjDoubleConsumer;

/** The points that one swarm has in flight in a wide run, each with who is to get its fitness. */
final class Arrivals {
  private final Pipeline pipeline;
  private final Response response;
  private final Map<Long, DoubleConsumer> takers = new HashMap<>();

  Arrivals(Pipeline pipeline, Response response) {
    this.pipeline = pipeline;
    this.response = response;
  }

  /** Takes a result if no place is free. That of an earlier swarm's point is passed over. */
  void makeRoom() {
    if (pipeline.outstanding() == pipeline.width()) {
      DoubleConsumer taker = takers.remove(pipeline.next(response));
      if (taker != null) {
        taker.accept(response.fitness());
      }
    }
  }

  /** Submits a point, which the run may change in place. The taker will get a copy of it. */
  void submit(double[] point, ObjDoubleConsumer<double[]> taker) {
    long ticket = pipeline.submit(point);
    double[] copy = point.clone();
    takers.put(ticket, fitness -> taker.accept(copy, fitness));
  }
}
