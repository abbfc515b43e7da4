package org.freshet.statistics.copula.internals;

/** Sums and differences of numbers that are known by their logarithms. */
public final class Logs {
  private static final double LN_2 = Math.log(2);

  /** Below this, exp(x) is lost when added to 1. */
  public static final double NEGLIGIBLE = -40;

  private Logs() {}

  /** ln(1 + x), and negative infinity from -1 down. Java 17's own is a slow native call. */
  public static double log1p(double x) {
    double sum = 1 + x;
    if (sum <= 0) {
      return Double.NEGATIVE_INFINITY;
    }
    return x > 1 ? Math.log(sum) : Math.log(sum) + (x - (sum - 1)) / sum;
  }

  /** exp(x) - 1. Java 17's own is a slow native call. */
  public static double expm1(double x) {
    if (Math.abs(x) > 0.125) {
      return Math.exp(x) - 1;
    }
    double high =
        1.0 / 720 + x * (1.0 / 5040 + x * (1.0 / 40320 + x * (1.0 / 362880 + x * (1.0 / 3628800))));
    return x + x * x * (0.5 + x * (1.0 / 6 + x * (1.0 / 24 + x * (1.0 / 120 + x * high))));
  }

  /** ln(1 + exp(x)). */
  public static double logOnePlusExp(double x) {
    return x > -NEGLIGIBLE ? x : log1p(Math.exp(x));
  }

  /** ln(1 - exp(x)), and negative infinity from 0 up. */
  public static double logOneMinusExp(double x) {
    return x < -LN_2 ? log1p(-Math.exp(x)) : Math.log(Math.max(0, -expm1(x)));
  }

  /** ln(exp(x) - 1) for positive x. */
  public static double logExpm1(double x) {
    return x > -NEGLIGIBLE ? x : Math.log(expm1(x));
  }

  /** ln(exp(a) + exp(b)). */
  public static double logSumExp(double a, double b) {
    double larger = a > b ? a : b;
    return Double.isInfinite(larger) ? larger : larger + log1p(Math.exp(-Math.abs(a - b)));
  }

  /** ln(1 - w + w exp(x)). */
  public static double logMix(Probability w, double x) {
    double change = w.value() * expm1(x);
    return change > -0.5 && change < Double.MAX_VALUE
        ? log1p(change)
        : logSumExp(w.logComplement(), w.log() + x);
  }
}
