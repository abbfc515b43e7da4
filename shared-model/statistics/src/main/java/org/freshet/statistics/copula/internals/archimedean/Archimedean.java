package org.freshet.statistics.copula.internals.archimedean;

import static org.freshet.statistics.copula.internals.Logs.logExpm1;
import static org.freshet.statistics.copula.internals.Logs.logSumExp;
import static org.freshet.statistics.numeric.Elementary.log1p;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.freshet.statistics.copula.internals.Form;
import org.freshet.statistics.copula.internals.Newton;
import org.freshet.statistics.copula.internals.Probability;
import org.freshet.statistics.copula.internals.Quadrants;
import org.freshet.statistics.numeric.Elementary;
import org.freshet.statistics.numeric.Quadrature;

/**
 * C(u, v) = ψ(φ(u) + φ(v)), where ψ inverts the generator φ. Generators span hundreds of orders of
 * magnitude, so a value t of one is always passed as s = ln t.
 */
public abstract class Archimedean extends Form {
  /** Below this ln(φ(v) / φ(u)), a derivative is more precise than a difference. */
  private static final double SMALL_STEP = Elementary.log(3e-5);

  /** How near to (1, 1) a joint exceedance without tail dependence is taken from the density. */
  private static final double FAR_CORNER = 1e-8;

  /** Below this size, a parameter that gives independence in the limit is taken as its limit. */
  static final double VANISHING = 1e-14;

  /**
   * The derivatives of ψ at t.
   *
   * @param log ln(-ψ'(t))
   * @param bend -t ψ''(t) / ψ'(t)
   */
  record Slope(double log, double bend) {}

  /** ln φ(u). */
  abstract double logGenerator(Probability u);

  /** ψ(exp(s)). */
  abstract Probability inverse(double s);

  abstract Slope slope(double s);

  /** ln(-ψ'(φ(u))), where s = ln φ(u). Knowing u often makes it cheaper. */
  double logSlopeAt(Probability u, double s) {
    return slope(s).log();
  }

  /** The copula whose generator is this one's to the power δ ≥ 1. */
  public final Archimedean power(double delta) {
    return delta == 1 ? this : new OuterPower(this, delta);
  }

  /** ln(C / u), for u ≤ v. */
  double logRatio(Probability u, Probability v) {
    double a = logGenerator(u);
    double b = logGenerator(v);
    if (b - a > SMALL_STEP) {
      return inverse(logSumExp(a, b)).log() - u.log();
    }
    double middle = a + log1p(Elementary.exp(b - a) / 2);
    return -Elementary.exp(b + slope(middle).log() - inverse(middle).log());
  }

  @Override
  protected Quadrants orderedQuadrants(Probability u, Probability v) {
    Quadrants parts = Quadrants.withLogRatio(u, v, logRatio(u, v));
    if (u.complement() > FAR_CORNER || parts.both() > FAR_CORNER * v.complement()) {
      return parts;
    }
    // The joint exceedance has cancelled, so there is no tail dependence and ψ'' is nearly level.
    double a = logGenerator(u);
    double b = logGenerator(v);
    double middle = logSumExp(a, b) - Elementary.log(2);
    Slope slope = slope(middle);
    double both = slope.bend() * Elementary.exp(a + b - middle + slope.log());
    return new Quadrants(parts.neither(), parts.firstOnly(), parts.secondOnly(), both);
  }

  @Override
  public Probability conditional(Probability u, Probability v) {
    double a = logGenerator(u);
    double b = logGenerator(v);
    if (b - a > SMALL_STEP) {
      return Probability.ofLog(slope(logSumExp(a, b)).log() - logSlopeAt(u, a));
    }
    double middle = a + log1p(Elementary.exp(b - a) / 2);
    return Probability.ofLog(-Elementary.exp(b - middle) * slope(middle).bend());
  }

  @Override
  public double logDensity(Probability u, Probability v) {
    double a = logGenerator(u);
    double b = logGenerator(v);
    double s = logSumExp(a, b);
    Slope slope = slope(s);
    return slope.log() + Elementary.log(slope.bend()) - s - logSlopeAt(u, a) - logSlopeAt(v, b);
  }

  /** Solves ln(-ψ'(t)) = ln p + ln(-ψ'(φ(u))) for t = φ(u) + φ(v), by Newton's method in ln t. */
  @Override
  public Probability inverseConditional(Probability u, Probability p) {
    double a = logGenerator(u);
    Slope first = slope(a);
    double drop = -p.log();
    if (drop < 1e-3 || drop < 1e-3 * first.bend() || first.bend() < 1e-3) {
      // φ(v) would be lost in the difference t - φ(u), or the first step would be wild.
      return super.inverseConditional(u, p);
    }
    DoubleFunction<Newton.Tangent> miss =
        growth -> {
          Slope slope = slope(a + growth);
          return new Newton.Tangent(first.log() - slope.log() - drop, slope.bend());
        };
    double linear = drop / first.bend();
    double growth = Newton.root(miss, log1p(linear), 0, 1e7, 1e-7);
    return inverse(a + logExpm1(growth));
  }

  /** 1 + 4 ∫ φ / φ' (Genest and MacKay 1986). */
  @Override
  public double tau() {
    return 1 - 4 * Quadrature.integrate(t -> kendallExcess(Probability.inside(t)), 0, 1, 1e-9, 0);
  }

  /** K(t) - t = -φ(t) / φ'(t). */
  private double kendallExcess(Probability t) {
    double s = logGenerator(t);
    return Elementary.exp(s + logSlopeAt(t, s));
  }

  @Override
  public final double kendallBelow(Probability t) {
    return t.value() + kendallExcess(t);
  }

  @Override
  public final double kendallAbove(Probability t) {
    double above = t.complement() - kendallExcess(t);
    if (above > 1e-6 * t.complement()) {
      return above;
    }
    // The difference has cancelled. It is also ∫ x ψ''(x) dx from 0 to φ(t), here over x / φ(t).
    double s = logGenerator(t);
    DoubleUnaryOperator part =
        share -> {
          Slope slope = slope(s + Elementary.log(share));
          return slope.bend() * Elementary.exp(s + slope.log());
        };
    return Quadrature.integrate(part, 0, 1, 1e-6, 0);
  }
}
