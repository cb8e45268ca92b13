package dev.psokit.benchmarks;

import dev.psokit.core.problem.Objective;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Formulas over 10,000 data rows against the same loops in Java: the quickest of 3,000 calls each,
 * taken in turns in one JVM.
 */
final class FormulaTables {
  private static final int ROWS = 10_000;
  private static final int CALLS = 3000;
  private static final double[] X = new SplittableRandom(1).doubles(ROWS).toArray();
  private static final double[] Y = new SplittableRandom(2).doubles(ROWS).toArray();
  private static final double[] POINT = {0.3, 0.7, 0.5};
  private static final double[] NO_CONSTRAINTS = {};

  private FormulaTables() {}

  static void formulas() throws IOException {
    Map<String, ToDoubleFunction<double[]>> loops = new LinkedHashMap<>();
    loops.put("sum((y - (a + b*x))^2)", FormulaTables::line);
    loops.put("sum((y - (a + b*exp(-c*x)))^2)", FormulaTables::decay);
    loops.put("sum((y - (a + b*(x - c)^3) / (1 + c*x + a*x^2))^2)", FormulaTables::rational);
    loops.put("sum(abs(y - if(x < c, a*x, b*x + c)))", FormulaTables::pieces);
    Map<String, Objective> files = new LinkedHashMap<>();
    String data =
        IntStream.range(0, ROWS)
            .mapToObj(i -> X[i] + "," + Y[i])
            .collect(Collectors.joining("\n", "x,y\n", ""));
    for (String formula : loops.keySet()) {
      String yaml = "variables: [{name: a}, {name: b}, {name: c}]\ndata: data.csv\nminimize: ";
      files.put(formula, SolvedCase.fit(yaml + formula, data).newObjective());
    }
    Map<String, long[]> least = new LinkedHashMap<>();
    for (int call = 0; call < CALLS; call++) {
      files.forEach(
          (formula, file) -> {
            ToDoubleFunction<double[]> loop = Objects.requireNonNull(loops.get(formula));
            long start = System.nanoTime();
            double expected = loop.applyAsDouble(POINT);
            long middle = System.nanoTime();
            double value = file.value(POINT, NO_CONSTRAINTS);
            long end = System.nanoTime();
            if (Math.abs(value / expected - 1) > 1e-12) {
              throw new IllegalStateException(formula + " differs from its loop");
            }
            least.merge(
                formula,
                new long[] {middle - start, end - middle},
                (a, b) -> new long[] {Math.min(a[0], b[0]), Math.min(a[1], b[1])});
          });
    }
    Markdown.header("Formula", "Java, µs", "Problem file, µs", "Ratio");
    least.forEach(
        (formula, nanos) ->
            Markdown.row(
                "| `%s` | %.0f | %.0f | %.1f |",
                formula, nanos[0] / 1e3, nanos[1] / 1e3, (double) nanos[1] / nanos[0]));
  }

  private static double line(double[] p) {
    double sum = 0;
    for (int i = 0; i < ROWS; i++) {
      double residual = Y[i] - (p[0] + p[1] * X[i]);
      sum += residual * residual;
    }
    return sum;
  }

  private static double decay(double[] p) {
    double sum = 0;
    for (int i = 0; i < ROWS; i++) {
      double residual = Y[i] - (p[0] + p[1] * Math.exp(-p[2] * X[i]));
      sum += residual * residual;
    }
    return sum;
  }

  private static double rational(double[] p) {
    double sum = 0;
    for (int i = 0; i < ROWS; i++) {
      double d = X[i] - p[2];
      double residual = Y[i] - (p[0] + p[1] * d * d * d) / (1 + p[2] * X[i] + p[0] * X[i] * X[i]);
      sum += residual * residual;
    }
    return sum;
  }

  private static double pieces(double[] p) {
    double sum = 0;
    for (int i = 0; i < ROWS; i++) {
      sum += Math.abs(Y[i] - (X[i] < p[2] ? p[0] * X[i] : p[1] * X[i] + p[2]));
    }
    return sum;
  }
}
