package org.freshet.statistics.copula.internals.algebraic;

import static org.freshet.statistics.copula.internals.Logs.logMix;

import java.util.function.DoubleUnaryOperator;
import org.freshet.statistics.copula.internals.Form;
import org.freshet.statistics.copula.internals.Probability;
import org.freshet.statistics.copula.internals.Quadrants;
import org.freshet.statistics.numeric.Elementary;
import org.freshet.statistics.numeric.Quadrature;

/**
 * The weighted power mean of min(u, v) and uv. With a ≤ b it is C = a f(b), where f(b) = (θ₁ + (1 -
 * θ₁) b^θ₂)^(1/θ₂). The geometric mean, θ₂ = 0, is the Cuadras-Augé copula. It has mass on the
 * diagonal.
 */
public final class FischerHinzmann extends Form {
  private final Probability independentWeight;
  private final double order;

  public FischerHinzmann(double weight, double order) {
    this.independentWeight = new Probability(1 - weight, weight);
    this.order = order;
  }

  /** The arithmetic mean, which a negative θ reflects: the linear Spearman copula. */
  public static Form linear(double theta) {
    return new FischerHinzmann(Math.abs(theta), 1).reflected(theta < 0, false);
  }

  private double logF(Probability b) {
    return Math.abs(order) < 1e-14
        ? independentWeight.value() * b.log()
        : logMix(independentWeight, order * b.log()) / order;
  }

  private double logSlope(Probability b) {
    return independentWeight.log() + (order - 1) * (b.log() - logF(b));
  }

  @Override
  protected Quadrants orderedQuadrants(Probability u, Probability v) {
    return Quadrants.withLogRatio(u, v, logF(v));
  }

  @Override
  public Probability conditional(Probability u, Probability v) {
    return Probability.ofLog(v.minus(u) >= 0 ? logF(v) : v.log() + logSlope(u));
  }

  @Override
  public Probability inverseConditional(Probability u, Probability p) {
    double below = p.log() - logSlope(u);
    if (below < u.log()) {
      return Probability.ofLog(below);
    }
    return p.log() <= logF(u) ? u : super.inverseConditional(u, p);
  }

  @Override
  public double logDensity(Probability u, Probability v) {
    return logSlope(v.minus(u) >= 0 ? v : u);
  }

  /** 4 ∫ b f(b)² db - 1. */
  @Override
  public double tau() {
    DoubleUnaryOperator part = b -> b * Elementary.exp(2 * logF(Probability.inside(b)));
    return Math.min(1, 4 * Quadrature.integrate(part, 0, 1, 1e-9, 0) - 1);
  }

  @Override
  public double lowerTail() {
    double weight = independentWeight.complement();
    return order > 0 ? Math.pow(weight, 1 / order) : Math.floor(weight);
  }

  @Override
  public double upperTail() {
    return independentWeight.complement();
  }
}
