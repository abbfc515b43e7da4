package org.freshet.statistics.dependence;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The chi-plot of Fisher and Switzer (1985, 2001).
 *
 * @param bound about 95% of the points of independent variables have a chi within ± this
 */
public record ChiPlot(List<Point> points, double bound) {
  private static final double BOUND_FACTOR = 1.78;

  /**
   * One pair.
   *
   * @param lambda its signed distance from the centre of the data
   * @param chi the correlation of the two variables when each is cut in two at the pair
   */
  public record Point(double lambda, double chi) {}

  public ChiPlot {
    points = List.copyOf(points);
  }

  /**
   * The plot in order of lambda, evenly thinned to at most {@code limit} points. Pairs at the very
   * edge of the data are left out, as its authors advise.
   */
  public static ChiPlot of(double[] x, double[] y, int limit) {
    int others = x.length - 1;
    int[] first = Ranks.counts(x);
    int[] second = Ranks.counts(y);
    int[] joint = Ranks.jointCounts(x, y);
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < x.length; i++) {
      if (Math.min(first[i], second[i]) > 2 && Math.max(first[i], second[i]) < others) {
        points.add(
            point(
                (first[i] - 1.0) / others, (second[i] - 1.0) / others, (joint[i] - 1.0) / others));
      }
    }
    points.sort(Comparator.comparingDouble(Point::lambda).thenComparingDouble(Point::chi));
    return new ChiPlot(
        Thinning.indices(points.size(), limit).mapToObj(points::get).toList(),
        BOUND_FACTOR / Math.sqrt(x.length));
  }

  private static Point point(double f, double g, double h) {
    double reach = Math.max(Math.abs(f - 0.5), Math.abs(g - 0.5));
    double lambda = 4 * Math.signum((f - 0.5) * (g - 0.5)) * reach * reach;
    return new Point(lambda, (h - f * g) / Math.sqrt(f * (1 - f) * g * (1 - g)));
  }
}
