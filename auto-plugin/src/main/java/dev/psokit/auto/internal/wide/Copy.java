package dev.psokit.auto.internal.wide;

import dev.psokit.core.plugin.Noise;
import dev.psokit.core.plugin.RandomStream;
import dev.psokit.core.plugin.Search;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One more run of the usual plan, with random numbers of its own. The budget, the iterations, the
 * starting points, noise and warnings are the lead's concern, so a copy sees none of them.
 */
final class Copy extends BatchSearch implements Proposer, AutoCloseable {
  private final RandomStream random;
  private final Coroutine coroutine;
  private @Nullable Batch batch;

  Copy(Search search, long seed, Consumer<Search> plan) {
    super(search);
    random = RandomStream.seeded(seed);
    coroutine = new Coroutine(() -> plan.accept(this));
  }

  @Override
  public @Nullable Proposal propose() {
    if (batch == null || batch.isComplete()) {
      coroutine.resume();
    }
    return batch == null ? null : batch.propose();
  }

  @Override
  void await(Batch next) {
    batch = next;
    while (!next.isComplete()) {
      coroutine.pause();
    }
  }

  @Override
  public void close() {
    coroutine.close();
  }

  @Override
  public RandomStream random() {
    return random;
  }

  @Override
  public OptionalLong maxEvaluations() {
    return OptionalLong.empty();
  }

  @Override
  public boolean nextIteration() {
    return true;
  }

  @Override
  public int pendingStartingPoints() {
    return 0;
  }

  @Override
  public Noise noise() {
    return Noise.ABSENT;
  }

  @Override
  public void warn(String sentence) {}

  @Override
  public void watchPopulation(Supplier<List<double[]>> positions) {}
}
