package org.freshet.statistics.copula.internals.extreme;

import static org.freshet.statistics.copula.internals.Logs.logSumExp;
import static org.freshet.statistics.numeric.Elementary.expm1;

import java.util.function.DoubleUnaryOperator;
import org.freshet.statistics.copula.internals.Form;
import org.freshet.statistics.copula.internals.Probability;
import org.freshet.statistics.copula.internals.Quadrants;
import org.freshet.statistics.copula.internals.archimedean.Independence;
import org.freshet.statistics.numeric.Elementary;
import org.freshet.statistics.numeric.Quadrature;

/**
 * C = exp(-l(x, y)), with x = -ln u and y = -ln v. The tail function l scales with its arguments,
 * so a family gives it at x = 1 alone.
 */
abstract class ExtremeValue extends Form {
  /** Kendall's tau once it is known: every Kendall probability needs it. */
  private volatile double knownTau = Double.NaN;

  /** The logarithms of l, dl/dx, dl/dy and -d²l/dxdy. */
  record Tail(double log, double logDx, double logDy, double logMixed) {}

  /** The tail function at (1, exp(z)). */
  abstract Tail tail(double z);

  private Tail tail(Probability u, Probability v) {
    return tail(v.logLog() - u.logLog());
  }

  /** ln(C / u). */
  private static double logRatio(Probability u, Tail tail) {
    return u.log() * expm1(tail.log());
  }

  @Override
  protected final Quadrants orderedQuadrants(Probability u, Probability v) {
    return Quadrants.withLogRatio(u, v, logRatio(u, tail(u, v)));
  }

  @Override
  public final Probability conditional(Probability u, Probability v) {
    Tail tail = tail(u, v);
    return Probability.ofLog(logRatio(u, tail) + tail.logDx());
  }

  @Override
  public final double logDensity(Probability u, Probability v) {
    Tail tail = tail(u, v);
    return logRatio(u, tail)
        - v.log()
        + logSumExp(tail.logDx() + tail.logDy(), tail.logMixed() - u.logLog());
  }

  /** The z about which the tail function bends most. */
  double ridge() {
    return 0;
  }

  /** 1 - ∫ (dl/dx)(dl/dy) exp(z) / l² dz, taken outwards from the ridge. */
  @Override
  public double tau() {
    if (Double.isNaN(knownTau)) {
      double left = tauIntegral(-1);
      double tau = 1 - left - (exchangeable() ? left : tauIntegral(1));
      // Tau is at most the tail dependence, which keeps rounding from making any out of none.
      knownTau = Math.min(Math.max(0, tau), upperTail());
    }
    return knownTau;
  }

  private double tauIntegral(int direction) {
    double ridge = ridge();
    double reach = 25 + Math.abs(ridge);
    DoubleUnaryOperator part =
        r -> {
          double z = ridge + direction * reach * r * r * r;
          Tail tail = tail(z);
          return Elementary.exp(tail.logDx() + tail.logDy() + z - 2 * tail.log())
              * 3
              * reach
              * r
              * r;
        };
    return Quadrature.integrate(part, 0, 1, 1e-7, 1e-10);
  }

  @Override
  public final double upperTail() {
    return Math.max(0, -2 * expm1(tail(0).log() - Elementary.log(2)));
  }

  /** t - (1 - τ) t ln t (Ghoudi, Khoudraji and Rivest 1998). */
  @Override
  public final double kendallBelow(Probability t) {
    return t.value() * (1 - (1 - tau()) * t.log());
  }

  @Override
  public final double kendallAbove(Probability t) {
    return Independence.FORM.kendallAbove(t) - tau() * t.value() * t.log();
  }
}
