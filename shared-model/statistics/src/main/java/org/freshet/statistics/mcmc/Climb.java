package org.freshet.statistics.mcmc;

import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;

/**
 * Newton's method, which yields a mode together with the normal approximation there.
 *
 * <p>Differences are taken along the axes of the last approximation, a fixed share of a standard
 * deviation long. So no step size is chosen, and a narrow ridge is as easy as a round hill. The
 * result only shapes proposals: it need not be exact.
 */
final class Climb {
  private static final int MAX_ITERATIONS = 40;
  private static final double FIRST_AXIS = 0.1;
  private static final double PROBE = 0.25;
  private static final double FIRST_REACH = 6;
  private static final double LEAST_CURVATURE = 1.0 / 9;
  private static final double GREATEST_CURVATURE = 1e4;
  private static final double NEGLIGIBLE_GAIN = 0.05;

  private final Target target;
  private final int dimension;
  private State top;
  private double[][] axes;

  /** The longest step allowed, in standard deviations. It doubles while whole steps succeed. */
  private double reach = FIRST_REACH;

  Climb(Target target, State start) {
    this.target = target;
    this.dimension = target.dimension();
    this.top = start;
    this.axes =
        MatrixUtils.createRealIdentityMatrix(dimension).scalarMultiply(FIRST_AXIS).getData();
    boolean settled = false;
    for (int i = 0; i < MAX_ITERATIONS && !settled; i++) {
      settled = iterate();
    }
    if (!settled) {
      widen();
    }
  }

  State top() {
    return top;
  }

  Ellipsoid shape() {
    return Ellipsoid.withAxes(top.point(), axes);
  }

  /** Returns whether both the point and the axes have settled. */
  private boolean iterate() {
    double[] slope = new double[dimension];
    double[][] curvature = new double[dimension][dimension];
    if (!differentiate(slope, curvature)) {
      axes = MatrixUtils.createRealMatrix(axes).scalarMultiply(0.5).getData();
      return false;
    }
    EigenDecomposition eigen = new EigenDecomposition(MatrixUtils.createRealMatrix(curvature));
    double[][] turned = new double[dimension][];
    double[] step = new double[dimension];
    boolean settled = true;
    for (int k = 0; k < dimension; k++) {
      double value = Math.abs(eigen.getRealEigenvalue(k));
      settled &= value > 0.25 && value < 4;
      double length = 1 / Math.sqrt(Math.min(GREATEST_CURVATURE, Math.max(LEAST_CURVATURE, value)));
      double[] direction = eigen.getEigenvector(k).toArray();
      turned[k] = new double[dimension];
      for (int i = 0; i < dimension; i++) {
        add(turned[k], length * direction[i], axes[i]);
        step[k] += length * direction[i] * slope[i];
      }
    }
    axes = turned;
    return ascend(step) < NEGLIGIBLE_GAIN && settled;
  }

  /**
   * Against an edge of the support the axes shrink to nothing. This doubles each one until the log
   * density falls on both sides about as far as it does over a normal's standard deviation.
   */
  private void widen() {
    for (int i = 0; i < dimension; i++) {
      for (int doublings = 0; doublings < 2 * MAX_ITERATIONS; doublings++) {
        if (!(rise(2, i, -1) > -1 || rise(-2, i, -1) > -1)) {
          break;
        }
        add(axes[i], 1, axes[i]);
      }
    }
  }

  /** Fills the gradient and the negative Hessian, unless a probe falls where there is no mass. */
  private boolean differentiate(double[] slope, double[][] curvature) {
    for (int i = 0; i < dimension; i++) {
      double ahead = rise(PROBE, i, -1);
      double behind = rise(-PROBE, i, -1);
      slope[i] = (ahead - behind) / (2 * PROBE);
      curvature[i][i] = -(ahead + behind) / (PROBE * PROBE);
      for (int j = 0; j < i; j++) {
        double diagonal = -(rise(PROBE, i, j) + rise(-PROBE, i, j)) / (PROBE * PROBE);
        curvature[i][j] = (diagonal - curvature[i][i] - curvature[j][j]) / 2;
        curvature[j][i] = curvature[i][j];
      }
      for (double entry : curvature[i]) {
        if (!(Math.abs(entry) < GREATEST_CURVATURE * GREATEST_CURVATURE)) {
          return false;
        }
      }
    }
    return true;
  }

  /** The change of the log density along one axis, and along a second unless that is negative. */
  private double rise(double length, int first, int second) {
    double[] point = top.point().clone();
    add(point, length, axes[first]);
    if (second >= 0) {
      add(point, length, axes[second]);
    }
    return target.logDensity(point) - top.logDensity();
  }

  /** Takes the step, halved until it leads uphill, and returns the gain. */
  private double ascend(double[] step) {
    double length = Math.min(1, reach / MatrixUtils.createRealVector(step).getNorm());
    for (int halvings = 0; halvings < 8; halvings++) {
      double[] point = top.point().clone();
      for (int k = 0; k < dimension; k++) {
        add(point, length * step[k], axes[k]);
      }
      State next = new State(target, point);
      double gain = next.logDensity() - top.logDensity();
      if (gain > 0) {
        top = next;
        reach = halvings == 0 && length < 1 ? 2 * reach : FIRST_REACH;
        return gain;
      }
      length /= 2;
    }
    return 0;
  }

  private static void add(double[] sum, double factor, double[] vector) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * vector[i];
    }
  }
}
