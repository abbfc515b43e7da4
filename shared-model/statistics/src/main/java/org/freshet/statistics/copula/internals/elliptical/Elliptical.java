package org.freshet.statistics.copula.internals.elliptical;

import java.util.function.DoubleUnaryOperator;
import org.freshet.statistics.copula.internals.Form;
import org.freshet.statistics.copula.internals.Probability;
import org.freshet.statistics.copula.internals.Quadrants;
import org.freshet.statistics.numeric.Elementary;
import org.freshet.statistics.numeric.Quadrature;

/**
 * The copula of an elliptical pair (X, Y) with correlation ρ.
 *
 * <p>Its probabilities come from Plackett's (1954) identity: dC/dρ = g(q) / (2π √(1 - ρ²)), where q
 * is the squared Mahalanobis distance of the point and g(q) the mass beyond it. Integrating from ρ
 * = ±1 adds only positive terms, so the smallest probabilities keep their precision.
 */
abstract class Elliptical extends Form {
  /** The share of a tail that may be left as a difference, at the cost of four digits. */
  private static final double LEAST_PART = 1e-4;

  final double rho;

  /** 1 - ρ². */
  final double unexplained;

  final double fisherZ;

  Elliptical(double rho) {
    this.rho = rho;
    this.unexplained = (1 - rho) * (1 + rho);
    this.fisherZ = Elementary.log((1 + rho) / (1 - rho)) / 2;
  }

  /** The quantile of X. */
  abstract double score(Probability u);

  /** g(q). */
  abstract double massBeyond(double q);

  /** The density of X. */
  abstract double density(double x);

  /** P(Y ≤ y given X = x). */
  abstract Probability conditionalOfScores(double x, double y);

  abstract Form withCorrelation(double correlation);

  /**
   * C(a, b) to 12 digits of a, for a ≤ b ≤ 1/2 with the scores -x and -y, under the correlation
   * {@code sign} ρ. NaN where there is no quicker way to it than the adaptive integral.
   */
  abstract double quickCorner(double a, double b, double x, double y, int sign);

  @Override
  public final Probability conditional(Probability u, Probability v) {
    return conditionalOfScores(score(u), score(v));
  }

  @Override
  public final double kendallBelow(Probability t) {
    return traceable(t) ? TracedCurve.mass(this, t, /* above= */ false) : super.kendallBelow(t);
  }

  @Override
  public final double kendallAbove(Probability t) {
    return traceable(t) ? TracedCurve.mass(this, t, /* above= */ true) : super.kendallAbove(t);
  }

  /** Beyond these limits a trial step of the tracing could land where the density underflows. */
  private boolean traceable(Probability t) {
    return rho >= -0.8 && rho <= 0.99 && Math.min(t.value(), t.complement()) >= 1e-16;
  }

  @Override
  protected final Quadrants orderedQuadrants(Probability u, Probability v) {
    // Reflect the point into the lower left quarter, with the first variable the more extreme.
    boolean flipFirst = u.value() > 0.5;
    boolean flipSecond = v.value() > 0.5;
    Probability a = flipFirst ? u.flipped() : u;
    Probability b = flipSecond ? v.flipped() : v;
    double x = Math.abs(score(u));
    double y = Math.abs(score(v));
    int sign = flipFirst == flipSecond ? 1 : -1;
    Quadrants parts =
        a.value() <= b.value() ? corner(a, b, x, y, sign) : corner(b, a, y, x, sign).transposed();
    return parts.reflected(flipFirst, flipSecond);
  }

  /** For a ≤ b ≤ 1/2, with scores -x and -y. It integrates the smaller of the two parts of a. */
  private Quadrants corner(Probability a, Probability b, double x, double y, int sign) {
    double along = (x + y) * (x + y) / 4;
    double across = (x - y) * (x - y) / 4;
    double neither = quickCorner(a.value(), b.value(), x, y, sign);
    double secondOnly = a.value() - neither;
    if (Math.min(neither, secondOnly) > LEAST_PART * a.value()) {
      return parts(a, b, neither, secondOnly);
    }
    if (sign * rho * x > y) {
      secondOnly = Math.min(a.value(), integral(across, along, -sign * fisherZ));
      neither = a.value() - secondOnly;
    } else {
      neither = Math.min(a.value(), integral(along, across, sign * fisherZ));
      secondOnly = a.value() - neither;
    }
    return parts(a, b, neither, secondOnly);
  }

  private static Quadrants parts(Probability a, Probability b, double neither, double secondOnly) {
    return new Quadrants(neither, b.minus(a) + secondOnly, secondOnly, b.complement() - secondOnly);
  }

  /** Plackett's integral from ρ = -1 to tanh(end), over z = atanh ρ, where it is log-concave. */
  private double integral(double along, double across, double end) {
    DoubleUnaryOperator part =
        z -> {
          double w = Elementary.exp(z);
          double square = w * w;
          return massBeyond((1 + square) * (along / square + across)) * w / (1 + square);
        };
    double peak = part.applyAsDouble(end);
    double reach = 1.0 / 16;
    double last = peak;
    while (last > 1e-12 * peak) {
      reach *= 2;
      last = part.applyAsDouble(end - reach);
      peak = Math.max(peak, last);
    }
    return Quadrature.integrate(part, end - reach, end, 1e-6, Double.MIN_NORMAL) / Math.PI;
  }

  @Override
  public final Form reflected(boolean first, boolean second) {
    return first == second ? this : withCorrelation(-rho);
  }

  @Override
  public final double tau() {
    return 2 * Math.asin(rho) / Math.PI;
  }

  @Override
  public final double lowerTail() {
    return upperTail();
  }
}
