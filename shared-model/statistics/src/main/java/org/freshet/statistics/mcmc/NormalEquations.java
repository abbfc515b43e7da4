package org.freshet.statistics.mcmc;

import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;

/** Weighted least squares of many rows, with a ridge that keeps it solvable. */
final class NormalEquations {
  private static final double RIDGE = 0.1;

  /** Rows are added four at a time, which quarters the passes over the matrix. */
  private final double[][] waiting;

  private final double[][] products;
  private final double[] moments;
  private int rows;

  NormalEquations(int terms) {
    waiting = new double[4][terms];
    products = new double[terms][terms];
    moments = new double[terms];
  }

  void add(double[] terms, double value, double weight) {
    double root = Math.sqrt(weight);
    double pull = weight * value;
    double[] row = waiting[rows++];
    for (int i = 0; i < row.length; i++) {
      row[i] = root * terms[i];
      moments[i] += pull * terms[i];
    }
    if (rows == waiting.length) {
      addWaiting();
    }
  }

  /** The coefficients. No row may be added afterwards. */
  double[] solve() {
    while (rows > 0) {
      add(new double[moments.length], 0, 0);
    }
    for (int i = 0; i < moments.length; i++) {
      products[i][i] += RIDGE + 1e-9 * products[i][i];
      for (int j = 0; j < i; j++) {
        products[j][i] = products[i][j];
      }
    }
    return new CholeskyDecomposition(new Array2DRowRealMatrix(products, false), 0, 0)
        .getSolver()
        .solve(new ArrayRealVector(moments))
        .toArray();
  }

  private void addWaiting() {
    for (int i = 0; i < products.length; i++) {
      addTo(products[i], i, waiting[0], waiting[1], waiting[2], waiting[3]);
    }
    rows = 0;
  }

  private static void addTo(double[] sums, int i, double[] a, double[] b, double[] c, double[] d) {
    double ai = a[i];
    double bi = b[i];
    double ci = c[i];
    double di = d[i];
    for (int j = 0; j <= i; j++) {
      sums[j] += ai * a[j] + bi * b[j] + (ci * c[j] + di * d[j]);
    }
  }
}
