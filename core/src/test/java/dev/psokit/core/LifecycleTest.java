package dev.psokit.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.psokit.core.internal.Waiting;
import dev.psokit.core.problem.ArrayProblem;
import dev.psokit.core.problem.EvaluationFailedException;
import dev.psokit.core.problem.NoisyObjective;
import dev.psokit.core.problem.Objective;
import dev.psokit.core.problem.Variable;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a run does with its objectives and threads, and with interrupts. */
class LifecycleTest {
  private final Set<Objective> open = Collections.synchronizedSet(new HashSet<>());
  private final Set<Thread> threads = Collections.synchronizedSet(new HashSet<>());
  private final CountDownLatch hanging = new CountDownLatch(1);
  private final AtomicInteger calls = new AtomicInteger();

  /** From its fourth evaluation on it hangs, and fails once it is aborted. */
  @SuppressWarnings("serial")
  private final class Hanging extends ArrayProblem {
    Hanging() {
      super("hanging", Variable.real("x", -5, 5).list(2), 0);
    }

    @Override
    public Objective newObjective() {
      CountDownLatch aborted = new CountDownLatch(1);
      Objective objective =
          new Objective() {
            @Override
            public double value(double[] x, double[] constraints) {
              threads.add(Thread.currentThread());
              if (calls.incrementAndGet() <= 3) {
                return Fixtures.bowl(x);
              }
              hanging.countDown();
              assertThat(
                      Waiting.upTo(60_000, millis -> aborted.await(millis, TimeUnit.MILLISECONDS)))
                  .isTrue();
              throw new EvaluationFailedException("killed");
            }

            @Override
            public void abort() {
              aborted.countDown();
            }

            @Override
            public void close() {
              open.remove(this);
            }
          };
      open.add(objective);
      return objective;
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain", "journal", "worker"})
  void cancellingAbortsWhatIsInFlightAndLeavesNothingOpen(String way, @TempDir Path folder)
      throws InterruptedException {
    Optimizer.Builder builder = Fixtures.swarm(new Hanging());
    Optimizer optimizer =
        (way.equals("plain")
                ? builder
                : way.equals("worker") ? builder.workers(1) : builder.journal(folder.resolve("j")))
            .build();
    CompletableFuture<Void> run =
        CompletableFuture.runAsync(optimizer::run, task -> new Thread(task).start());
    hanging.await();
    optimizer.cancel();
    run.join();

    assertThat(optimizer.outcome().stopReason()).isEqualTo(StopReason.CANCELLED);
    assertThat(List.of(optimizer.outcome().evaluations(), optimizer.outcome().failedEvaluations()))
        .containsExactly(3L, 0L);
    assertThat(open).isEmpty();
    for (Thread thread : threads) {
      thread.join(60_000);
      assertThat(thread.isAlive()).isFalse();
      assertThat(thread.isDaemon())
          .isEqualTo(way.equals("worker") || Thread.currentThread().isDaemon());
    }
  }

  @Test
  void anInterruptEndsTheRunAfterItsBatchAndStaysSet() {
    Thread.currentThread().interrupt();
    Outcome outcome = Fixtures.swarm(Fixtures.bowl()).workers(2).solve();
    assertThat(Thread.interrupted()).isTrue();
    assertThat(outcome.evaluations()).isEqualTo(16);
    assertThat(outcome.stopReason()).isEqualTo(StopReason.CANCELLED);
  }

  @Test
  void oneWorkerSuitsAnAlgorithmThatCannotUseMore() {
    Optimizer.Builder builder =
        Fixtures.scripted(Fixtures.bowl(), search -> search.evaluate(new double[2]));
    assertThat(builder.workers(1).solve().evaluations()).isEqualTo(1);
    assertThatThrownBy(builder.workers(2)::build).hasMessageContaining("workers cannot");
  }

  @Test
  void theNoiseOfAnObjectiveFollowsTheSeed() {
    @SuppressWarnings("serial")
    ArrayProblem problem =
        new ArrayProblem("seeds", Variable.real("x", 0, 1).list(1), 0) {
          @Override
          public Objective newObjective() {
            return new NoisyObjective() {
              private long seed;

              @Override
              public void seedNoise(long value) {
                seed = value;
              }

              @Override
              public double value(double[] x, double[] constraints) {
                return seed;
              }
            };
          }
        };
    assertThat(
            LongStream.of(1, 2, 1)
                .mapToObj(
                    seed ->
                        Fixtures.swarm(problem).seed(seed).maxEvaluations(1).solve().bestValue())
                .distinct())
        .hasSize(2);
  }

  @Test
  void aResultFromAJournalHasJMetalsSigns(@TempDir Path folder) {
    JMetalFixtures.Theirs problem =
        new JMetalFixtures.Theirs(
            3,
            solution -> {
              solution.constraints()[0] = 2;
              solution.constraints()[1] = -3;
              solution.constraints()[2] = Double.NaN;
            });
    Optimizer optimizer =
        Fixtures.swarm(problem).maxEvaluations(1).journal(folder.resolve("j")).build();
    optimizer.run();
    optimizer.run();
    assertThat(optimizer.result().constraints()).containsExactly(2, -3, Double.NEGATIVE_INFINITY);
    assertThat(optimizer.seed()).isEqualTo(3);
    assertThat(problem.calls).hasValue(1);
  }
}
