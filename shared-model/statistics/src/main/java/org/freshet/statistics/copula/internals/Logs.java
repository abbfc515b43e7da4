package org.freshet.statistics.copula.internals;

import static org.freshet.statistics.numeric.Elementary.expm1;
import static org.freshet.statistics.numeric.Elementary.log1p;

import org.freshet.statistics.numeric.Elementary;

/** Sums and differences of numbers that are known by their logarithms. */
public final class Logs {
  private static final double LN_2 = Elementary.log(2);

  /** Below this, exp(x) is lost when added to 1. */
  public static final double NEGLIGIBLE = -40;

  private Logs() {}

  /** ln(1 + exp(x)). */
  public static double logOnePlusExp(double x) {
    return x > -NEGLIGIBLE ? x : log1p(Elementary.exp(x));
  }

  /** ln(1 - exp(x)), and negative infinity from 0 up. */
  public static double logOneMinusExp(double x) {
    return x < -LN_2 ? log1p(-Elementary.exp(x)) : Elementary.log(Math.max(0, -expm1(x)));
  }

  /** ln(exp(x) - 1) for positive x. */
  public static double logExpm1(double x) {
    return x > -NEGLIGIBLE ? x : Elementary.log(expm1(x));
  }

  /** ln(exp(a) + exp(b)). */
  public static double logSumExp(double a, double b) {
    double larger = a > b ? a : b;
    return Double.isInfinite(larger) ? larger : larger + log1p(Elementary.exp(-Math.abs(a - b)));
  }

  /** ln(1 - w + w exp(x)). */
  public static double logMix(Probability w, double x) {
    double change = w.value() * expm1(x);
    return change > -0.5 && change < Double.MAX_VALUE
        ? log1p(change)
        : logSumExp(w.logComplement(), w.log() + x);
  }
}
