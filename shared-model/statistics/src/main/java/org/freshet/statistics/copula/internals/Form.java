package org.freshet.statistics.copula.internals;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.freshet.statistics.numeric.Elementary;
import org.freshet.statistics.numeric.Quadrature;

/**
 * The mathematics of one copula on the open unit square. A family supplies three methods; all else
 * has a numerical default, which it overrides where it knows a formula.
 */
public abstract class Form {
  private static final double LOGIT_LIMIT = -Elementary.log(Probability.LEAST);

  /** The probabilities around a point with u ≤ v. */
  protected abstract Quadrants orderedQuadrants(Probability u, Probability v);

  /** P(V ≤ v given U = u). */
  public abstract Probability conditional(Probability u, Probability v);

  /** The log density, apart from any mass on a curve. */
  public abstract double logDensity(Probability u, Probability v);

  /**
   * The summed log density. The families that samplers meet most override it with several short
   * loops, in which the processor works on many points at once.
   */
  public double logLikelihood(Probabilities u, Probabilities v) {
    double sum = 0;
    for (int i = 0; i < u.size(); i++) {
      sum += logDensity(u.get(i), v.get(i));
    }
    return sum;
  }

  public final Quadrants quadrants(Probability u, Probability v) {
    return v.minus(u) >= 0
        ? orderedQuadrants(u, v)
        : transposed().orderedQuadrants(v, u).transposed();
  }

  /**
   * The v with P(V ≤ v given U = u) = p, found on logit scales, where the curve is nearly a line.
   */
  public Probability inverseConditional(Probability u, Probability p) {
    double target = p.logit();
    double tilt = upperTail() + lowerTail();
    double start = Math.min(tilt, 1) * u.logit() + Math.max(1 - tilt, 0.2) * target;
    DoubleFunction<Newton.Tangent> miss =
        x -> {
          Probability v = Probability.ofLogit(x);
          Probability h = conditional(u, v);
          double stretch = v.value() * v.complement() / (h.value() * h.complement());
          return new Newton.Tangent(h.logit() - target, Elementary.exp(logDensity(u, v)) * stretch);
        };
    return Probability.ofLogit(Newton.root(miss, start, -LOGIT_LIMIT, LOGIT_LIMIT, 1e-7));
  }

  /** Whether U and V can change places. A form that says no overrides {@link #transposed}. */
  public boolean exchangeable() {
    return true;
  }

  /** The copula of (V, U). */
  public Form transposed() {
    return this;
  }

  /** The copula with 1 - U for U, 1 - V for V, or both. */
  public Form reflected(boolean first, boolean second) {
    return first || second ? new Reflected(this, first, second) : this;
  }

  /** Kendall's tau, 1 - 4 ∬ dC/du dC/dv, integrated on each side of the diagonal. */
  public double tau() {
    double below = productBelowDiagonal(this);
    return 1 - 4 * (below + (exchangeable() ? below : productBelowDiagonal(transposed())));
  }

  private static double productBelowDiagonal(Form form) {
    Form other = form.transposed();
    DoubleUnaryOperator strip =
        first -> {
          Probability u = Probability.inside(first);
          DoubleUnaryOperator product =
              second -> {
                Probability v = Probability.inside(second);
                return form.conditional(u, v).value() * other.conditional(v, u).value();
              };
          return Quadrature.integrate(product, 0, first, 1e-7, 1e-9);
        };
    return Quadrature.integrate(strip, 0, 1, 1e-7, 1e-9);
  }

  public double lowerTail() {
    return 0;
  }

  public double upperTail() {
    return 0;
  }

  /** P[C(U, V) ≤ t]. */
  public double kendallBelow(Probability t) {
    return LevelCurve.massBelow(this, t);
  }

  /** P[C(U, V) > t]. */
  public double kendallAbove(Probability t) {
    return LevelCurve.massAbove(this, t);
  }
}
