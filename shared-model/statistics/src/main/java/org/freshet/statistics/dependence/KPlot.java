package org.freshet.statistics.dependence;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.freshet.statistics.numeric.Quadrature;

/**
 * The Kendall plot of Genest and Boies (2003). Independent variables lie on its diagonal, and
 * positively dependent ones above it.
 */
public record KPlot(List<Point> points) {

  /**
   * One order statistic of the share of the other pairs that lie at or below a pair.
   *
   * @param independent its expected value under independence
   */
  public record Point(double independent, double observed) {}

  public KPlot {
    points = List.copyOf(points);
  }

  /** The plot of two or more pairs, evenly thinned to at most {@code limit} points. */
  public static KPlot of(double[] x, double[] y, int limit) {
    int n = x.length;
    int[] counts = Ranks.jointCounts(x, y);
    Arrays.sort(counts);
    return new KPlot(
        Thinning.indices(n, limit)
            .mapToObj(i -> new Point(expected(i + 1, n), (counts[i] - 1.0) / (n - 1)))
            .toList());
  }

  /** The mean of the i-th least of n values of UV, whose distribution function is w - w ln w. */
  private static double expected(int i, int n) {
    // The survival function is integrated over r = √w, which smooths its steep start.
    DoubleUnaryOperator survival =
        r ->
            2
                * r
                * RegularizedBeta.complement(
                    Math.min(1, r * r * (1 - 2 * Math.log(r))), i, n - i + 1);
    return Quadrature.integrate(survival, 0, 1, 1e-5, 1e-9);
  }
}
