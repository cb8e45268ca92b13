package dev.psokit.benchmarks;

import dev.psokit.core.Algorithms;
import dev.psokit.core.Optimizer;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Whole runs on the shifted sphere, each case paired with its nearest kin in pagmo. */
@State(Scope.Thread)
@OperationsPerInvocation(OptimizerBenchmark.EVALUATIONS)
public class PeerBenchmark {
  /** Like pagmo's, our CMA-ES keeps its first population and a full matrix here. */
  private static final Map<String, String> PLAIN_CMA_ES =
      Map.of("growth", "1", "diagonal-from", "2001");

  /** One of our algorithms in so many variables, and the name of its kin. */
  public enum Pair {
    CMA_ES_10("cma-es", 10, "cmaes"),
    CMA_ES_30("cma-es", 30, "cmaes"),
    CMA_ES_100("cma-es", 100, "cmaes"),
    AUTO_30("auto", 30, "cmaes"),
    EOPSO("eopso", 30, "pso"),
    DMPSORH("dmpsorh", 30, "pso"),
    CBMPSO("cbmpso", 30, "pso"),
    EIPSO("eipso", 30, "pso"),
    DMPSO_PERL("dmpso-perl", 30, "pso"),
    L_SHADE_30("l-shade", 30, "de"),
    L_SHADE_100("l-shade", 100, "de");

    final String ours;
    final int dimension;
    final String peer;

    Pair(String ours, int dimension, String peer) {
      this.ours = ours;
      this.dimension = dimension;
      this.peer = peer;
    }

    /** The peer's time. Its CMA-ES is slow in many variables, so it gets fewer evaluations. */
    double peerNanos() {
      return switch (peer) {
        case "cmaes" ->
            Pagmo.nanos(
                peer,
                dimension,
                4 + (int) (3 * Math.log(dimension)),
                50_000_000 / (dimension * dimension));
        case "de" -> Pagmo.nanos(peer, dimension, 100, OptimizerBenchmark.EVALUATIONS);
        default -> Pagmo.nanos(peer, dimension, 40, OptimizerBenchmark.EVALUATIONS);
      };
    }
  }

  @Param public Pair pair = Pair.AUTO_30;

  private long seed;

  @Benchmark
  public double ours() {
    Optimizer.Builder builder =
        OptimizerBenchmark.quiet(
            Algorithms.named(pair.ours), OptimizerBenchmark.sphere(pair.dimension));
    if (pair.ours.equals("cma-es")) {
      PLAIN_CMA_ES.forEach(builder::set);
    }
    return builder.maxEvaluations(OptimizerBenchmark.EVALUATIONS).seed(++seed).solve().bestValue();
  }
}
