package dev.psokit.product;

import dev.psokit.core.Algorithms;
import dev.psokit.core.InvalidInputException;
import dev.psokit.core.Optimizer;
import dev.psokit.core.Outcome;
import dev.psokit.core.plugin.AlgorithmPlugin;
import dev.psokit.core.plugin.Parameter;
import dev.psokit.core.problem.FunctionProblem;
import dev.psokit.core.problem.Variable;
import dev.psokit.problems.Problems;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.problem.doubleproblem.impl.AbstractDoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/**
 * Seeded runs whose bits are pinned. It uses only the API of release 0.1.0, so that a release's own
 * jar can print its pins: {@code java -cp psokit.jar PinnedRuns.java}.
 */
final class PinnedRuns {
  private static final int DIMENSION = 6;
  private static final int EVALUATIONS = 2_500;

  /** A sum over every evaluated point, so that the order of the workers does not matter. */
  private final AtomicLong points = new AtomicLong();

  private PinnedRuns() {}

  public static void main(String[] args) throws ReflectiveOperationException {
    System.out.println("algorithm,revision,case,best_value,digest");
    for (AlgorithmPlugin plugin : Algorithms.all()) {
      for (String name : casesOf(plugin)) {
        try {
          System.out.println(
              String.join(",", plugin.name(), revision(plugin), name, bits(plugin, name)));
        } catch (InvalidInputException refused) {
          System.err.println(plugin.name() + " has no run '" + name + "': " + refused.getMessage());
        }
      }
    }
  }

  private static String revision(AlgorithmPlugin plugin) throws ReflectiveOperationException {
    try {
      return AlgorithmPlugin.class.getMethod("revision").invoke(plugin).toString();
    } catch (NoSuchMethodException firstRelease) {
      return "1";
    }
  }

  /** Each kind of problem and budget, then each choice of a parameter but its default. */
  private static List<String> casesOf(AlgorithmPlugin plugin) {
    List<String> cases =
        new ArrayList<>(
            List.of("plain", "iterations", "workers", "boxed", "mixed", "constrained", "built-in"));
    for (Parameter<?> parameter : plugin.parameters()) {
      for (String choice : parameter.range().split(", ")) {
        if (!choice.contains(" ") && !choice.equals(parameter.defaultText())) {
          cases.add(parameter.name() + "=" + choice);
        }
      }
    }
    return cases;
  }

  /** The run's best value, a comma, and a digest of its points and its outcome. */
  static String bits(AlgorithmPlugin plugin, String name) {
    PinnedRuns run = new PinnedRuns();
    Optimizer.Builder builder =
        Optimizer.builder(plugin, run.problem(name)).seed(20).onNotice(notice -> {});
    if (name.equals("iterations")) {
      builder.maxIterations(30);
    } else {
      builder.maxEvaluations(EVALUATIONS);
    }
    if (name.equals("workers")) {
      builder.workers(2);
    } else if (name.equals("mixed")) {
      builder.startingPoint(3, 0.5, 2, 1);
    } else if (name.contains("=")) {
      builder.set(name.split("=")[0], name.split("=")[1]);
    }
    Outcome outcome = builder.solve();
    long digest = mix(run.points.get(), outcome.bestPoint());
    digest = mix(digest, outcome.evaluations(), outcome.iterations(), outcome.violation());
    return Double.toHexString(outcome.bestValue()) + "," + Long.toHexString(digest);
  }

  private DoubleProblem problem(String name) {
    double[] upper = new double[DIMENSION];
    Arrays.setAll(upper, j -> 4 + j);
    FunctionProblem.Builder box =
        FunctionProblem.builder().bounds(Arrays.stream(upper).map(u -> 1 - u).toArray(), upper);
    return switch (name) {
      case "boxed" -> new Boxed();
      case "built-in" -> Problems.named("rotated-rastrigin-shifted").create(DIMENSION, 2);
      case "mixed" ->
          FunctionProblem.builder()
              .variable(Variable.integer("count", -4, 9))
              .variable(Variable.real("rate", 1e-3, 10).logScaled())
              .variable(Variable.real("fixed", 2, 2))
              .variable(Variable.real("offset", -3, 4))
              .maximize(x -> -valleys(x));
      case "constrained" ->
          box.constraint(x -> 1 - x[0] - x[1])
              .constraint(x -> x[2] * x[2] + x[3] * x[3] - 2)
              .minimize(x -> x[4] > 7 ? Double.NaN : valleys(x));
      default -> box.minimize(this::valleys);
    };
  }

  /** Two valleys in each variable, coupled, by arithmetic that is the same on every platform. */
  private double valleys(double[] x) {
    points.addAndGet(mix(0, x));
    double sum = 0;
    for (int j = 0; j < x.length; j++) {
      double square = x[j] * x[j];
      sum += square * square - 12 * square + 3 * x[j] + x[j] * x[(j + 1) % x.length];
    }
    return sum;
  }

  private static long mix(long start, double... values) {
    long digest = start;
    for (double value : values) {
      digest = (digest ^ Double.doubleToLongBits(value)) * 0x9e3779b97f4a7c15L;
      digest ^= digest >>> 29;
    }
    return digest;
  }

  @SuppressWarnings("serial")
  private final class Boxed extends AbstractDoubleProblem {
    Boxed() {
      name("Boxed");
      numberOfObjectives(1);
      numberOfConstraints(1);
      variableBounds(Collections.nCopies(DIMENSION, -4.0), Collections.nCopies(DIMENSION, 5.0));
    }

    @Override
    public DoubleSolution evaluate(DoubleSolution solution) {
      double[] x = solution.variables().stream().mapToDouble(Double::doubleValue).toArray();
      solution.objectives()[0] = valleys(x);
      solution.constraints()[0] = x[0] + x[1] - 1;
      return solution;
    }
  }
}
