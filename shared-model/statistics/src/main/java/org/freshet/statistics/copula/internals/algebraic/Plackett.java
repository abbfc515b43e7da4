package org.freshet.statistics.copula.internals.algebraic;

import org.freshet.statistics.copula.internals.Form;
import org.freshet.statistics.copula.internals.Probability;
import org.freshet.statistics.copula.internals.Quadrants;
import org.freshet.statistics.numeric.Elementary;

/** The copula whose four quadrants have the odds ratio θ at every point. */
public final class Plackett extends Form {
  private final double theta;

  private Plackett(double theta) {
    this.theta = theta;
  }

  /** Ratios below 1 are reflections of those above, whose formulas add only positive terms. */
  public static Form of(double theta) {
    return theta >= 1 ? new Plackett(theta) : new Plackett(1 / theta).reflected(true, false);
  }

  /** (θ - 1)(u + v - 2uv). */
  private double discord(Probability u, Probability v) {
    return (theta - 1) * (u.value() * v.complement() + u.complement() * v.value());
  }

  /** The root of the discriminant of the quadratic that each quadrant solves. */
  private double root(Probability u, Probability v) {
    double gap = (theta - 1) * v.minus(u);
    return Math.sqrt(1 + 2 * discord(u, v) + gap * gap);
  }

  @Override
  protected Quadrants orderedQuadrants(Probability u, Probability v) {
    double root = root(u, v);
    double gap = v.minus(u);
    double secondOnly =
        2 * u.value() * v.complement() / (u.value() + v.complement() + theta * gap + root);
    return new Quadrants(
        corner(u.value(), v.value(), root),
        gap + secondOnly,
        secondOnly,
        corner(u.complement(), v.complement(), root));
  }

  private double corner(double a, double b, double root) {
    return 2 * theta * a * b / (1 + (theta - 1) * (a + b) + root);
  }

  @Override
  public Probability conditional(Probability u, Probability v) {
    double root = root(u, v);
    double lean = v.value() - v.complement() + (theta - 1) * v.minus(u);
    double larger = (root + Math.abs(lean)) / (2 * root);
    double smaller = theta * v.value() * v.complement() / (root * root * larger);
    return lean > 0 ? new Probability(larger, smaller) : new Probability(smaller, larger);
  }

  @Override
  public double logDensity(Probability u, Probability v) {
    double root = root(u, v);
    return Elementary.log(theta * (1 + discord(u, v)) / (root * root * root));
  }
}
