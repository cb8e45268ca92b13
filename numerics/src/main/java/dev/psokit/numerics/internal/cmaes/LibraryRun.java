package dev.psokit.numerics.internal.cmaes;

import dev.psokit.core.plugin.Parameter;
import dev.psokit.core.plugin.RandomStream;
import dev.psokit.core.plugin.Search;
import java.util.Arrays;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.apache.commons.math3.random.AbstractRandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * One run of Commons Math's active CMA-ES, judged a whole generation at a time.
 *
 * <p>The library asks for one value after another, but it first draws the generation's normal
 * numbers, from a generator that is ours. So at its first question all samples are known. They are
 * judged together, and its questions are answered from those scores.
 */
public final class LibraryRun {
  /** The library keeps several dense matrices even when it learns only a diagonal. */
  public static final int MOST_VARIABLES = 2000;

  /** The parameter {@code diagonal-from}. */
  public static final Parameter<Integer> DIAGONAL_FROM =
      Parameter.integer(
          "diagonal-from",
          100,
          1,
          MOST_VARIABLES + 1,
          "Number of variables from which CMA-ES learns only their scales, not how they interact");

  /** Lifts values clear of the library's absolute tolerances, but not up to infeasible ones. */
  private static final double MAGNIFICATION = 0x1p200;

  private final Launch launch;
  private final boolean diagonal;
  private final Judge judge;
  private final CMAESOptimizer optimizer;
  private final double[][] normals;
  private final double[][] samples;
  private final double[] scores;
  private int drawn;
  private int answered;

  /** Prepares a run that learns the full covariance matrix, or only its diagonal. */
  public LibraryRun(Launch launch, boolean diagonal, RandomStream random, Judge judge) {
    this.launch = launch;
    this.diagonal = diagonal;
    this.judge = judge;
    normals = new double[launch.population()][launch.mean().length];
    samples = new double[launch.population()][launch.mean().length];
    scores = new double[launch.population()];
    optimizer =
        new CMAESOptimizer(
            launch.generations(), 0, true, diagonal ? 1 : 0, 0, new Recorder(random), false, null);
  }

  /**
   * Runs until the judge or one of the library's own rules ends the run. The library adds to each
   * fitness the sample's distance from the cube times the generation's range of fitness.
   */
  public void run() {
    try {
      optimizer.optimize(
          MaxEval.unlimited(),
          new ObjectiveFunction(asked -> answer()),
          GoalType.MINIMIZE,
          new InitialGuess(launch.mean()),
          new SimpleBounds(filled(0), filled(1)),
          new CMAESOptimizer.Sigma(filled(launch.step())),
          new CMAESOptimizer.PopulationSize(launch.population()));
    } catch (Escape escape) {
      if (escape.getCause() instanceof RuntimeException thrown) {
        throw thrown;
      }
    } catch (MathIllegalStateException breakdown) {
      // Its eigendecomposition did not converge, which ends only this run.
    }
  }

  private double[] filled(double value) {
    double[] values = new double[launch.mean().length];
    Arrays.fill(values, value);
    return values;
  }

  private double answer() {
    if (drawn > 0) {
      drawn = 0;
      answered = 0;
      judgeGeneration();
    } else if (answered == 0) {
      return Double.MAX_VALUE; // It asks for the mean's value first, but does not search by it.
    }
    double fitness = scores[answered++];
    return fitness < Search.FEASIBLE_LIMIT ? fitness * MAGNIFICATION : fitness;
  }

  private void judgeGeneration() {
    LibraryState.sample(optimizer, diagonal, normals, samples);
    boolean goesOn;
    try {
      goesOn = judge.score(samples, scores);
    } catch (RuntimeException e) {
      throw new Escape(e);
    }
    if (!goesOn) {
      throw new Escape(null);
    }
  }

  /** Leaves the library, past its own handlers, with the objective's exception if there is one. */
  private static final class Escape extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Escape(@Nullable RuntimeException cause) {
      super(null, cause, false, false);
    }
  }

  /**
   * Gives the library the run's random numbers, and keeps them: it draws coordinate by coordinate.
   */
  private final class Recorder extends AbstractRandomGenerator {
    private final RandomStream random;

    Recorder(RandomStream random) {
      this.random = random;
    }

    @Override
    public double nextGaussian() {
      double normal = random.nextGaussian();
      normals[drawn % normals.length][drawn / normals.length] = normal;
      drawn++;
      return normal;
    }

    @Override
    public double nextDouble() {
      return random.nextDouble();
    }

    @Override
    public void setSeed(long seed) {
      throw new UnsupportedOperationException("the run's seed decides the stream");
    }
  }
}
