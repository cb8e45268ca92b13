package dev.psokit.numerics.internal.cmaes;

import java.util.Arrays;

/** A variance for each coordinate, in time and memory linear in their number. */
final class DiagonalCovariance implements Covariance {
  private final double[] variances;
  private final double[] roots;

  DiagonalCovariance(int dimension) {
    variances = new double[dimension];
    Arrays.fill(variances, 1);
    roots = variances.clone();
  }

  @Override
  public void shape(double[][] normals, double[][] moves) {
    for (int k = 0; k < moves.length; k++) {
      double[] normal = normals[k];
      double[] move = moves[k];
      for (int j = 0; j < roots.length; j++) {
        move[j] = roots[j] * normal[j];
      }
    }
  }

  @Override
  public void learn(double kept, double[] weights, double[][] moves) {
    for (int j = 0; j < variances.length; j++) {
      variances[j] *= kept;
    }
    for (int k = 0; k < moves.length; k++) {
      double weight = weights[k];
      double[] move = moves[k];
      for (int j = 0; j < variances.length; j++) {
        variances[j] += weight * move[j] * move[j];
      }
    }
  }

  @Override
  public boolean factorise(double[] scales) {
    for (int j = 0; j < variances.length; j++) {
      if (!(variances[j] > 0)) {
        return false;
      }
      roots[j] = Math.sqrt(variances[j]);
      scales[j] = roots[j];
    }
    return true;
  }
}
