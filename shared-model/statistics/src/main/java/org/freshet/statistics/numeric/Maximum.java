package org.freshet.statistics.numeric;

/** The best point that a search found, and the function's value there. */
public final class Maximum {
  private final double[] point;
  private final double value;

  Maximum(double[] point, double value) {
    this.point = point.clone();
    this.value = value;
  }

  public double[] point() {
    return point.clone();
  }

  /** One coordinate of the point. */
  public double at(int index) {
    return point[index];
  }

  /** Negative infinity if the search met no point where the function is finite. */
  public double value() {
    return value;
  }
}
