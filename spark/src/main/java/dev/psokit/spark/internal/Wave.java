package dev.psokit.spark.internal;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.SimpleFutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import scala.Function1;
import scala.collection.Iterator;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;

/** One Spark job, with a task for each batch, whose results come back one task at a time. */
final class Wave {
  private final List<List<Integer>> batches;
  private final Set<Integer> awaited = new HashSet<>();
  private final SimpleFutureAction<BoxedUnit> action;

  /** The results of one batch, in the order of its runs. */
  record Arrival(Wave wave, int batch, List<byte[]> results) {}

  private record First() implements Function1<Iterator<byte[][]>, byte[][]>, Serializable {
    @Override
    public byte[][] apply(Iterator<byte[][]> partition) {
      return partition.next();
    }
  }

  /** Submits the job. Spark hands over each batch once, however often its task is tried. */
  Wave(
      JavaSparkContext context,
      BatchRunner runner,
      List<List<Integer>> batches,
      Consumer<Arrival> arrivals) {
    this.batches = batches;
    List<Integer> numbers = IntStream.range(0, batches.size()).boxed().toList();
    awaited.addAll(numbers);
    action =
        context
            .sc()
            .submitJob(
                context.parallelize(new ArrayList<>(numbers), numbers.size()).map(runner).rdd(),
                new First(),
                CollectionConverters.asScala(List.<Object>copyOf(numbers)).toSeq(),
                (batch, results) -> {
                  arrivals.accept(new Arrival(this, (Integer) batch, List.of(results)));
                  return BoxedUnit.UNIT;
                },
                () -> BoxedUnit.UNIT);
  }

  /** Marks a batch as arrived, and returns the indices of its runs. */
  List<Integer> arrived(int batch) {
    awaited.remove(batch);
    return batches.get(batch);
  }

  int awaitedBatches() {
    return awaited.size();
  }

  /** The first run of each batch that is awaited. */
  Stream<Integer> leadingRuns() {
    return awaited.stream().sorted().map(batch -> batches.get(batch).get(0));
  }

  List<Integer> awaitedRuns() {
    return awaited.stream().sorted().flatMap(batch -> batches.get(batch).stream()).toList();
  }

  /** Why Spark gave the job up, if it has. No batch arrives after that. */
  Optional<Throwable> failure() {
    return action.isCompleted() && action.value().get().isFailure()
        ? Optional.of(action.value().get().failed().get())
        : Optional.empty();
  }

  void cancel() {
    action.cancel();
  }
}
