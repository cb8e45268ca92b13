package dev.psokit.auto.internal.stages;

import dev.psokit.core.internal.Vectors;
import dev.psokit.numerics.internal.space.UnitCube;
import java.util.ArrayList;
import java.util.List;

/** What the latest moves and their changes of gradient say about the Hessian (L-BFGS). */
final class Curvature {
  private static final int MOST_PAIRS = 100;
  private static final double LEAST_COSINE = 1e-10;
  private static final double STEEPEST_FADING = 0.9;

  private final List<double[]> moves = new ArrayList<>();
  private final List<double[]> changes = new ArrayList<>();
  private final double firstMove;
  private double flattest;
  private double steepest;

  Curvature(double firstMove) {
    this.firstMove = firstMove;
  }

  /** About the largest curvature that the recent moves met; 0 while none is known. */
  double steepest() {
    return steepest;
  }

  /** Keeps a move and the change of gradient over it, if they show a positive curvature. */
  void learn(double[] move, double[] change) {
    double bend = Vectors.dot(move, change);
    if (bend > LEAST_COSINE * Vectors.length(move) * Vectors.length(change)) {
      moves.add(move);
      changes.add(change);
      // Unexplored directions count as flat as the flattest seen: a move that is too long is
      // mended by one line search, but one that is too short takes many iterations.
      flattest = Math.max(flattest, Vectors.dot(move, move) / bend);
      steepest = Math.max(STEEPEST_FADING * steepest, Vectors.dot(change, change) / bend);
      if (moves.size() > Math.min(MOST_PAIRS, UnitCube.LARGEST_BATCH / move.length)) {
        moves.remove(0);
        changes.remove(0);
      }
    }
  }

  /** The quasi-Newton move, by the two-loop recursion; at first, straight downhill. */
  double[] move(double[] gradient) {
    double[] rest = new double[gradient.length];
    Vectors.add(rest, -1, gradient);
    double[] bends = new double[moves.size()];
    double[] shares = new double[moves.size()];
    for (int i = moves.size() - 1; i >= 0; i--) {
      bends[i] = Vectors.dot(moves.get(i), changes.get(i));
      shares[i] = Vectors.dot(moves.get(i), rest) / bends[i];
      Vectors.add(rest, -shares[i], changes.get(i));
    }
    double[] move = new double[gradient.length];
    Vectors.add(move, moves.isEmpty() ? firstMove / Vectors.length(rest) : flattest, rest);
    for (int i = 0; i < moves.size(); i++) {
      Vectors.add(move, shares[i] - Vectors.dot(changes.get(i), move) / bends[i], moves.get(i));
    }
    return move;
  }
}
