package org.freshet.statistics.risk;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.freshet.statistics.copula.ContinuousCopula;
import org.freshet.statistics.joint.JointModel;
import org.freshet.statistics.margin.Margin;
import org.freshet.statistics.numeric.Elementary;
import org.freshet.statistics.numeric.Maximiser;

/**
 * An isoline under one set of parameters. A position runs along it from -1 to 1, towards larger
 * values of the first variable, or of the condition in a conditional scenario.
 */
final class Contour {
  private static final double TOLERANCE = 1e-12;

  /** An {@code or} isoline ends where one variable is this many times rarer than the other. */
  private static final double WIDEST_RATIO = 100;

  /** Other isolines end where a variable is as small as this share of all events. */
  private static final double SMALLEST_SHARE = 0.01;

  /** How strongly positions crowd into the corner, where strong dependence turns sharply. */
  private static final double CROWDING = 3;

  private static final int SEARCH_STEPS = 48;
  private static final int WEIGHING_STEPS = 200;

  /** A point with each variable's own exceedance probability. */
  record Point(double a, double b, double first, double second) {}

  private final JointModel model;
  private final CriticalLevel level;
  private final double lowEnd;
  private final double highEnd;

  Contour(JointModel model, Scenario scenario, double probability) {
    this.model = model;
    this.level = CriticalLevel.of(model, scenario, probability, TOLERANCE);
    double least = 1 - Math.min(SMALLEST_SHARE, (1 - level.probability()) / 10);
    if (scenario.isConditional()) {
      lowEnd = CriticalLevel.score(least);
      highEnd = CriticalLevel.score(Math.min(probability, 0.1));
    } else if (level.scenario() == Scenario.OR) {
      lowEnd = -Elementary.log(WIDEST_RATIO);
      highEnd = Elementary.log(WIDEST_RATIO);
    } else {
      lowEnd = direction(least, level.partner(0, least, TOLERANCE));
      highEnd = direction(level.partner(1, least, TOLERANCE), least);
    }
  }

  /** ln(ln v / ln u), which is constant along the curves that {@link #at} follows outwards. */
  private static double direction(double a, double b) {
    return Elementary.log(Elementary.log1p(-b) / Elementary.log1p(-a));
  }

  Point at(double position) {
    if (level.scenario().isConditional()) {
      double given = CriticalLevel.tail(lowEnd + (position + 1) / 2 * (highEnd - lowEnd));
      return level.scenario() == Scenario.FIRST_GIVEN_SECOND
          ? point(level.partner(1, given, TOLERANCE), given)
          : point(given, level.partner(0, given, TOLERANCE));
    }
    double crowded = Math.sinh(CROWDING * Math.abs(position)) / Math.sinh(CROWDING);
    double half = crowded * (position < 0 ? lowEnd : highEnd) / 2;
    double s =
        FallingRoot.of(
            t -> level.excess(gumbelTail(t + half), gumbelTail(t - half)),
            -Elementary.log(level.probability()),
            TOLERANCE);
    return point(gumbelTail(s + half), gumbelTail(s - half));
  }

  private static double gumbelTail(double score) {
    return -Elementary.expm1(-Elementary.exp(-score));
  }

  private Point point(double a, double b) {
    return new Point(a, b, margin(0).inverseSurvival(a), margin(1).inverseSurvival(b));
  }

  private Margin margin(int variable) {
    return model.margins().get(variable);
  }

  boolean hasDensity() {
    return level.copula() instanceof ContinuousCopula;
  }

  /** The position of the highest peak of the joint density, unless it only rises to an end. */
  OptionalDouble mostLikely() {
    return highestPeak(this::logDensity);
  }

  /** The position at which both values are most often exceeded together. */
  OptionalDouble greatestExcess() {
    return highestPeak(p -> EventProbability.ofPair(Scenario.AND, level.copula(), p.a(), p.b()));
  }

  private double logDensity(Point point) {
    return ((ContinuousCopula) level.copula()).logDensity(1 - point.a(), 1 - point.b())
        + margin(0).logDensity(point.first())
        + margin(1).logDensity(point.second());
  }

  private OptionalDouble highestPeak(ToDoubleFunction<Point> weight) {
    double[] weights = Arrays.stream(points(SEARCH_STEPS)).mapToDouble(weight).toArray();
    int best = -1;
    for (int i = 1; i < SEARCH_STEPS; i++) {
      boolean peak = weights[i] > weights[i - 1] && weights[i] >= weights[i + 1];
      if (peak && (best < 0 || weights[i] > weights[best])) {
        best = i;
      }
    }
    if (best < 0) {
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(
        Maximiser.onInterval(
                t -> weight.applyAsDouble(at(t)),
                position(best - 1, SEARCH_STEPS),
                position(best + 1, SEARCH_STEPS))
            .at(0));
  }

  /**
   * The positions that cut off these rising shares of the density along the isoline. Length is
   * measured in each variable's interquartile range, so that units do not matter.
   */
  double[] positionsOfShares(double... shares) {
    Point[] points = points(WEIGHING_STEPS);
    double[] logs = Arrays.stream(points).mapToDouble(this::logDensity).toArray();
    double top = Arrays.stream(logs).filter(Double::isFinite).max().orElse(0);
    double[] density =
        Arrays.stream(logs)
            .map(log -> Double.isFinite(log) ? Elementary.exp(log - top) : 0)
            .toArray();
    double firstRange = margin(0).quantile(0.75) - margin(0).quantile(0.25);
    double secondRange = margin(1).quantile(0.75) - margin(1).quantile(0.25);
    double[] sums = new double[points.length];
    for (int i = 1; i < points.length; i++) {
      double length =
          Math.hypot(
              (points[i].first() - points[i - 1].first()) / firstRange,
              (points[i].second() - points[i - 1].second()) / secondRange);
      sums[i] = sums[i - 1] + length * (density[i] + density[i - 1]) / 2;
    }
    double[] positions = new double[shares.length];
    int i = 1;
    for (int k = 0; k < shares.length; k++) {
      double target = shares[k] * sums[WEIGHING_STEPS];
      while (i < WEIGHING_STEPS && sums[i] < target) {
        i++;
      }
      positions[k] = position(i - (sums[i] - target) / (sums[i] - sums[i - 1]), WEIGHING_STEPS);
    }
    return positions;
  }

  private Point[] points(int steps) {
    return IntStream.rangeClosed(0, steps)
        .mapToObj(i -> at(position(i, steps)))
        .toArray(Point[]::new);
  }

  /** The position after so many of equal steps from one end to the other. */
  static double position(double step, int steps) {
    return 2 * step / steps - 1;
  }
}
