package dev.psokit.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.psokit.core.JMetalFixtures.Theirs;
import dev.psokit.core.plugin.RandomStream;
import dev.psokit.core.problem.ArrayProblem;
import dev.psokit.core.problem.EvaluationFailedException;
import dev.psokit.core.problem.FunctionProblem;
import dev.psokit.core.problem.NoisyObjective;
import dev.psokit.core.problem.Objective;
import dev.psokit.core.problem.Variable;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.evaluator.SolutionListEvaluator;
import org.uma.jmetal.util.evaluator.impl.SequentialSolutionListEvaluator;

/** Evaluators and executors that belong to the caller. */
@SuppressWarnings("serial")
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class EvaluatorTest {
  private static SolutionListEvaluator<DoubleSolution> evaluator(
      BiFunction<DoubleSolution, Problem<DoubleSolution>, DoubleSolution> each) {
    return new SequentialSolutionListEvaluator<>() {
      @Override
      public List<DoubleSolution> evaluate(
          List<DoubleSolution> list, Problem<DoubleSolution> problem) {
        return list.stream().map(solution -> each.apply(solution, problem)).toList();
      }
    };
  }

  @SuppressWarnings("unchecked")
  private static <T> T shipped(T object) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(object);
      out.flush();
      return (T) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Fails left of -3, and is a noisy bowl elsewhere. */
  private static final class Flaky extends ArrayProblem {
    Flaky() {
      super("flaky", Variable.real("x", -5, 5).list(2), 0);
    }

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
          if (x[0] < -3) {
            throw new EvaluationFailedException("diverged");
          }
          return Fixtures.bowl(x) + RandomStream.seeded(seed).nextDouble();
        }
      };
    }
  }

  @Test
  void failuresAndNoiseAreThoseOfThreadsEvenOnAnotherMachine() {
    Outcome threads = Fixtures.swarm(new Flaky()).maxEvaluations(64).workers(2).solve();
    Outcome remote =
        Fixtures.swarm(new Flaky())
            .maxEvaluations(64)
            .workers(
                evaluator(
                    (solution, problem) -> shipped(shipped(problem).evaluate(shipped(solution)))))
            .solve();
    assertThat(remote.trace()).isEqualTo(threads.trace());
    assertThat(remote.failedEvaluations()).isPositive().isEqualTo(threads.failedEvaluations());
    assertThat(Fixtures.swarm(new Flaky()).maxEvaluations(64).solve().warnings())
        .anyMatch(w -> w.contains("luckiest draw"));
    assertThat(Fixtures.swarm(new Flaky()).maxEvaluations(64).noisy(false).solve().warnings())
        .noneMatch(w -> w.contains("noisy"));
  }

  @Test
  void aJMetalProblemsFailureFailsOnePoint() {
    Theirs problem =
        new Theirs(
            0,
            solution -> {
              if (JMetalFixtures.x(solution, 0) < -3) {
                throw new EvaluationFailedException("diverged");
              }
              JMetalFixtures.bowl(solution);
            });
    Outcome outcome =
        Fixtures.swarm(problem)
            .maxEvaluations(800)
            .workers(new SequentialSolutionListEvaluator<>())
            .solve();
    assertThat(problem.calls).hasValue(800);
    assertThat(outcome.bestValue()).isLessThan(1e-3);
    assertThat(outcome.warnings())
        .anyMatch(
            w -> w.startsWith(outcome.failedEvaluations() + " of 800") && w.endsWith("diverged"));
  }

  @Test
  void anEvaluatorMayCastTheProblemOrAskItQuestions() {
    Theirs problem = new Theirs(1, JMetalFixtures::bowl);
    Outcome cast =
        Fixtures.swarm(problem)
            .maxEvaluations(48)
            .workers(evaluator((one, given) -> ((Theirs) given).evaluate(one)))
            .solve();
    assertThat(problem.calls).hasValue(48);
    List<Object> answers = new ArrayList<>();
    Outcome asked =
        Fixtures.swarm(problem)
            .maxEvaluations(48)
            .workers(
                evaluator(
                    (one, given) -> {
                      answers.addAll(
                          List.of(
                              given.name(),
                              given.numberOfVariables(),
                              given.numberOfObjectives(),
                              given.numberOfConstraints()));
                      given.evaluate(given.createSolution());
                      return given.evaluate(one);
                    }))
            .solve();
    assertThat(answers).startsWith("theirs", 2, 1, 1);
    assertThat(asked.trace()).isEqualTo(cast.trace());
  }

  @Test
  void aProblemMayReturnAnotherSolution() {
    Theirs problem =
        new Theirs(0, JMetalFixtures::bowl) {
          @Override
          public DoubleSolution evaluate(DoubleSolution solution) {
            return super.evaluate((DoubleSolution) solution.copy());
          }
        };
    assertThat(
            Fixtures.swarm(problem)
                .maxEvaluations(48)
                .workers(new SequentialSolutionListEvaluator<>())
                .solve()
                .trace())
        .isEqualTo(Fixtures.swarm(Fixtures.bowl()).maxEvaluations(48).workers(1).solve().trace());
  }

  @Test
  void anExecutorShutDownInMidBatchEndsTheRunWithItsBest() {
    ExecutorService pool = Executors.newSingleThreadExecutor();
    AtomicInteger calls = new AtomicInteger();
    FunctionProblem problem =
        Fixtures.square()
            .minimize(x -> calls.incrementAndGet() == 3 ? pool.shutdownNow().size() : 1);
    Optimizer optimizer = Fixtures.swarm(problem).workers(pool).build();
    assertThatThrownBy(optimizer::run)
        .isInstanceOf(RejectedExecutionException.class)
        .hasMessageContaining("shut down");
    assertThat(optimizer.outcome().evaluations()).isEqualTo(3);
    assertThatThrownBy(optimizer::run).hasMessageContaining("shut down");
  }

  @Test
  void cancellingEndsARunWhoseExecutorDropsItsTasks()
      throws InterruptedException, ExecutionException {
    AtomicInteger submitted = new AtomicInteger();
    CountDownLatch dropping = new CountDownLatch(1);
    Executor lossy =
        task -> (submitted.incrementAndGet() <= 5 ? task : (Runnable) dropping::countDown).run();
    Optimizer optimizer = Fixtures.swarm(Fixtures.bowl()).workers(lossy).build();
    CompletableFuture<Void> run =
        CompletableFuture.runAsync(optimizer::run, task -> new Thread(task).start());
    dropping.await();
    optimizer.cancel();
    run.get();
    assertThat(optimizer.outcome().stopReason()).isEqualTo(StopReason.CANCELLED);
    assertThat(optimizer.outcome().evaluations()).isEqualTo(5);
  }

  @Test
  void closingAskAndTellKeepsTheRealError() {
    RuntimeException real = new ArithmeticException("the algorithm broke");
    Optimizer optimizer =
        Fixtures.scripted(
                Fixtures.bowl(),
                search -> {
                  search.evaluate(new double[2]);
                  throw real;
                })
            .build();
    assertThatThrownBy(
            () -> {
              try (AskTell run = optimizer.askTell()) {
                run.tell(1.0);
                run.ask();
              }
            })
        .isSameAs(real);
    AskTell unaware = optimizer.askTell();
    unaware.tell(1.0);
    assertThatThrownBy(unaware::close).isSameAs(real);
  }
}
