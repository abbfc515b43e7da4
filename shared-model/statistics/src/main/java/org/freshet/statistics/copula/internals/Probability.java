package org.freshet.statistics.copula.internals;

import static org.freshet.statistics.numeric.Elementary.expm1;

import java.util.function.ToDoubleFunction;
import org.freshet.statistics.numeric.Elementary;
import org.jspecify.annotations.Nullable;

/**
 * A probability p held with its complement 1 - p, so that both tails keep their precision.
 *
 * <p>Derived values are remembered, zero meaning "not yet". Threads may race to fill them in: each
 * writes the same value.
 */
public final class Probability {
  /** Forms are evaluated no nearer than this to an edge of the unit square. */
  public static final double LEAST = 1e-100;

  /** What a probability that was rounded to 1 may have left for its complement. */
  private static final double ROUNDED_AWAY = 0x1p-54;

  private final double value;
  private final double complement;
  private double log;
  private double logComplement;
  private double logLog;
  private @Nullable Probability flipped;
  private @Nullable Score score;

  private record Score(double freedom, double value) {}

  public Probability(double value, double complement) {
    this.value = clamped(value);
    this.complement = clamped(complement);
  }

  private static double clamped(double p) {
    return p <= 0 ? 0 : p > 1 ? 1 : p;
  }

  /** A caller's probability, moved just inside the unit interval if it is on an end. */
  public static Probability inside(double p) {
    if (!(p >= 0 && p <= 1)) {
      throw new IllegalArgumentException("a probability lies between 0 and 1, not at " + p);
    }
    return new Probability(p < LEAST ? LEAST : p, p == 1 ? ROUNDED_AWAY : 1 - p);
  }

  public static Probability ofLog(double log) {
    Probability p;
    if (log < -0.5) {
      double value = Elementary.exp(log);
      p = new Probability(value, 1 - value);
    } else {
      double complement = -expm1(log);
      p = new Probability(1 - complement, complement);
    }
    p.log = Math.min(log, 0);
    return p;
  }

  static Probability ofLogit(double logit) {
    double odds = Elementary.exp(-Math.abs(logit));
    double large = 1 / (1 + odds);
    return logit < 0 ? new Probability(odds * large, large) : new Probability(large, odds * large);
  }

  public double value() {
    return value;
  }

  public double complement() {
    return complement;
  }

  /** 1 - p. */
  public Probability flipped() {
    Probability known = flipped;
    if (known == null) {
      known = new Probability(complement, value);
      flipped = known;
    }
    return known;
  }

  /** ln p. */
  public double log() {
    double known = log;
    if (known == 0) {
      known = logOf(value, complement);
      log = known;
    }
    return known;
  }

  /** ln(1 - p). */
  public double logComplement() {
    double known = logComplement;
    if (known == 0) {
      known = logOf(complement, value);
      logComplement = known;
    }
    return known;
  }

  static double logOf(double p, double rest) {
    // From 1/2 up, 1 - p is exact, and the complement tells how p was rounded.
    return Elementary.log(p) + (p < 0.5 ? 0 : (1 - p - rest) / p);
  }

  /** ln(-ln p). */
  public double logLog() {
    double known = logLog;
    if (known == 0) {
      known = Elementary.log(-log());
      logLog = known;
    }
    return known;
  }

  double logit() {
    return Elementary.log(value / complement);
  }

  /** This less another, taken from the end of the interval where both are precise. */
  public double minus(Probability other) {
    return value + other.value < 1 ? value - other.value : other.complement - complement;
  }

  /**
   * The quantile of p in a distribution named by its degrees of freedom. The last is remembered.
   */
  public double score(double freedom, ToDoubleFunction<Probability> quantile) {
    Score known = score;
    if (known == null || known.freedom() != freedom) {
      known = new Score(freedom, quantile.applyAsDouble(this));
      score = known;
    }
    return known.value();
  }
}
