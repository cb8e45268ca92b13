package dev.psokit.numerics.internal.local;

import dev.psokit.core.plugin.Response;
import dev.psokit.core.plugin.Search;
import java.util.Arrays;

/** An evaluated point of the box. Nobody changes its arrays. */
final class Point {
  private final double[] position;
  private final double fitness;
  private final int constraints;

  /** The objective, the constraints, then the residuals. */
  private final double[] outputs;

  private Point(double[] position, Response response) {
    this.position = position;
    fitness = response.fitness();
    constraints = response.constraints().length;
    double[] residuals = response.residuals();
    outputs = new double[1 + constraints + residuals.length];
    outputs[0] = response.objective();
    System.arraycopy(response.constraints(), 0, outputs, 1, constraints);
    System.arraycopy(residuals, 0, outputs, 1 + constraints, residuals.length);
    if (Double.isNaN(outputs[0])) {
      Arrays.fill(outputs, 1 + constraints, outputs.length, Double.NaN);
    }
  }

  /** Evaluates positions as one batch, and keeps their arrays. */
  static Point[] evaluateAll(Search search, double[]... positions) {
    Response[] responses = new Response[positions.length];
    Arrays.setAll(responses, i -> search.structure().newResponse());
    if (positions.length > 0) {
      search.evaluateAll(positions, positions.length, responses);
    }
    Point[] points = new Point[positions.length];
    Arrays.setAll(points, i -> new Point(positions[i], responses[i]));
    return points;
  }

  /** Evaluates a copy of a position. */
  static Point evaluate(Search search, double[] position) {
    return evaluateAll(search, position.clone())[0];
  }

  double[] position() {
    return position;
  }

  double fitness() {
    return fitness;
  }

  double objective() {
    return outputs[0];
  }

  boolean feasible() {
    return fitness < Search.FEASIBLE_LIMIT;
  }

  /** Whether the objective and all constraints are finite. */
  boolean hasValues() {
    for (int i = 0; i <= constraints; i++) {
      if (!Double.isFinite(outputs[i])) {
        return false;
      }
    }
    return true;
  }

  /** Whether every constraint, and the objective, that is finite at another point is so here. */
  boolean knowsAsMuchAs(Point other) {
    for (int i = 0; i <= constraints; i++) {
      if (Double.isFinite(other.outputs[i]) && !Double.isFinite(outputs[i])) {
        return false;
      }
    }
    return true;
  }

  /** The one of the lower fitness; this one if they are equal. */
  Point orBetter(Point other) {
    return other.fitness < fitness ? other : this;
  }

  double[] outputs() {
    return outputs;
  }

  /** The residuals' part of an array that is laid out as the outputs are. */
  double[] residualsOf(double[] values) {
    return Arrays.copyOfRange(values, 1 + constraints, values.length);
  }

  double[] residuals() {
    return residualsOf(outputs);
  }
}
