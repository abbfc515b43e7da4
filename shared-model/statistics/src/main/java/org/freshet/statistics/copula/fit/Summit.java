package org.freshet.statistics.copula.fit;

/** Where a search of a {@link SearchSpace} ended, and the objective's value there. */
final class Summit {
  private final double[] point;
  private final double height;

  Summit(double[] point, double height) {
    this.point = point.clone();
    this.height = Double.isNaN(height) ? Double.NEGATIVE_INFINITY : height;
  }

  double[] point() {
    return point.clone();
  }

  double height() {
    return height;
  }

  /** The higher of the two; this one if they are level. */
  Summit orHigher(Summit other) {
    return other.height > height ? other : this;
  }
}
