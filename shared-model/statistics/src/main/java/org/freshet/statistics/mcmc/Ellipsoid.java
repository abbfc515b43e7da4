package org.freshet.statistics.mcmc;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;

/** A centre and a covariance matrix: the position and shape of a proposal. */
final class Ellipsoid {
  /** Inflating the diagonal by this share keeps a matrix positive definite under rounding. */
  private static final double RIDGE = 1e-9;

  private final double[] centre;
  private final double[][] covariance;
  private final double[][] root;
  private final double[][] inverseRoot;
  private final double logVolume;

  Ellipsoid(double[] centre, double[][] covariance) {
    int d = centre.length;
    this.centre = centre;
    this.covariance = new double[d][d];
    for (int i = 0; i < d; i++) {
      for (int j = 0; j < d; j++) {
        this.covariance[i][j] = covariance[Math.max(i, j)][Math.min(i, j)];
      }
      this.covariance[i][i] *= 1 + RIDGE;
    }
    this.root =
        new CholeskyDecomposition(MatrixUtils.createRealMatrix(this.covariance), 0, 0)
            .getL()
            .getData();
    this.inverseRoot = inverted(root);
    double sum = 0;
    for (int i = 0; i < d; i++) {
      sum += Math.log(root[i][i]);
    }
    this.logVolume = sum;
  }

  /** The ellipsoid whose axes, one standard deviation long, are the given vectors. */
  static Ellipsoid withAxes(double[] centre, double[][] axes) {
    double[][] covariance = new double[centre.length][centre.length];
    for (double[] axis : axes) {
      addOuterProduct(covariance, axis, 1);
    }
    return new Ellipsoid(centre, covariance);
  }

  /** The mean and covariance of a mixture whose weights sum to one. */
  static Ellipsoid spanning(List<Ellipsoid> parts, double[] weights) {
    int d = parts.get(0).dimension();
    double[] mean = new double[d];
    for (int k = 0; k < weights.length; k++) {
      for (int i = 0; i < d; i++) {
        mean[i] += weights[k] * parts.get(k).centre[i];
      }
    }
    double[][] covariance = new double[d][d];
    for (int k = 0; k < weights.length; k++) {
      Ellipsoid part = parts.get(k);
      for (int i = 0; i < d; i++) {
        for (int j = 0; j <= i; j++) {
          double between = (part.centre[i] - mean[i]) * (part.centre[j] - mean[j]);
          covariance[i][j] += weights[k] * (part.covariance[i][j] + between);
        }
      }
    }
    return new Ellipsoid(mean, covariance);
  }

  int dimension() {
    return centre.length;
  }

  double[] centre() {
    return centre;
  }

  /** Half the log determinant of the covariance. */
  double logVolume() {
    return logVolume;
  }

  /** One coordinate of the point, in the frame in which this ellipsoid is the unit sphere. */
  double standardised(double[] point, int axis) {
    double[] row = inverseRoot[axis];
    double sum = 0;
    for (int j = 0; j < row.length; j++) {
      sum += row[j] * (point[j] - centre[j]);
    }
    return sum;
  }

  /** The squared Mahalanobis distance from the centre. */
  double squaredDistance(double[] point) {
    double total = 0;
    for (int i = 0; i < point.length; i++) {
      double value = standardised(point, i);
      total += value * value;
    }
    return total;
  }

  /** The origin plus {@code length} times a standard vector, stretched to this shape. */
  double[] step(double[] origin, double length, double[] standard) {
    double[] point = new double[origin.length];
    for (int i = 0; i < point.length; i++) {
      double[] row = root[i];
      double sum = 0;
      for (int j = 0; j <= i; j++) {
        sum += row[j] * standard[j];
      }
      point[i] = origin[i] + length * sum;
    }
    return point;
  }

  /** The inverse of a lower triangle, with rows that end at the diagonal. */
  private static double[][] inverted(double[][] lower) {
    double[][] inverse = new double[lower.length][];
    for (int i = 0; i < lower.length; i++) {
      inverse[i] = new double[i + 1];
      inverse[i][i] = 1 / lower[i][i];
      for (int k = 0; k < i; k++) {
        for (int j = 0; j <= k; j++) {
          inverse[i][j] -= lower[i][k] * inverse[k][j] / lower[i][i];
        }
      }
    }
    return inverse;
  }

  /** The mean and covariance of the states, with this ellipsoid counted as some more of them. */
  Ellipsoid refitted(List<State> states, double ownWeight) {
    double[] equal = new double[states.size()];
    Arrays.fill(equal, 1);
    return refitted(states, equal, ownWeight);
  }

  /** The same for weighted states. */
  Ellipsoid refitted(List<State> states, double[] weights, double ownWeight) {
    int d = dimension();
    double total = ownWeight + Arrays.stream(weights).sum();
    double[] mean = new double[d];
    double[][] moments = new double[d][d];
    double[] offset = new double[d];
    for (int n = 0; n < weights.length; n++) {
      double share = weights[n] / total;
      double[] point = states.get(n).point();
      for (int i = 0; i < d; i++) {
        offset[i] = point[i] - centre[i];
        mean[i] += share * offset[i];
      }
      addOuterProduct(moments, offset, share);
    }
    addOuterProduct(moments, mean, -1);
    for (int i = 0; i < d; i++) {
      mean[i] += centre[i];
      for (int j = 0; j <= i; j++) {
        moments[i][j] += covariance[i][j] * ownWeight / total;
      }
    }
    return new Ellipsoid(mean, moments);
  }

  /** Fills the lower triangle only. */
  private static void addOuterProduct(double[][] matrix, double[] vector, double weight) {
    for (int i = 0; i < vector.length; i++) {
      double scaled = weight * vector[i];
      double[] row = matrix[i];
      for (int j = 0; j <= i; j++) {
        row[j] += scaled * vector[j];
      }
    }
  }
}
