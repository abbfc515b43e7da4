package org.freshet.statistics.numeric;

/** Sums of products, kept in four parts since each addition to one must wait for the last. */
public final class DotProduct {
  private DotProduct() {}

  /** Σ x[i] y[i] over the first so many. */
  public static double of(double[] x, double[] y, int length) {
    return lagged(x, y, 0, length);
  }

  /** Σ x[i] y[i + lag] over the first so many. */
  public static double lagged(double[] x, double[] y, int lag, int length) {
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    int i = 0;
    for (; i < length - 3; i += 4) {
      a += x[i] * y[i + lag];
      b += x[i + 1] * y[i + 1 + lag];
      c += x[i + 2] * y[i + 2 + lag];
      d += x[i + 3] * y[i + 3 + lag];
    }
    for (; i < length; i++) {
      a += x[i] * y[i + lag];
    }
    return a + b + c + d;
  }
}
