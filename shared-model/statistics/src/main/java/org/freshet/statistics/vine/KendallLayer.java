package org.freshet.statistics.vine;

import static org.freshet.statistics.vine.Vine.inside;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.freshet.statistics.copula.ContinuousCopula;

/**
 * The critical layer 1 - C(a, b, w) = q of a three-variable vine with centre W, and the probability
 * above it.
 *
 * <p>That probability is an integral over W > 1 - q, and over those A given W that can still reach
 * the layer, of P(B > b | A, W), where b lies on the layer. The integrand is smooth, so a small
 * product rule does what millions of random draws would not.
 */
final class KendallLayer {
  private static final GaussRule CENTRE_RULE = GaussRule.crowdedAtEnds(10);
  private static final GaussRule A_RULE = GaussRule.crowdedAtEnds(8);
  private static final GaussRule NEAR_RULE = GaussRule.legendre(5);
  private static final GaussRule FAR_RULE = GaussRule.legendre(11);
  private static final double ROOT_TOLERANCE = 1e-4;

  private final Step first;
  private final Step second;
  private final ContinuousCopula top;
  private final double q;

  /** A rule over the centre's values below w, and F(a | centre) at its nodes. */
  private final double[] nodes = new double[NEAR_RULE.size() + FAR_RULE.size()];

  private final double[] weights = new double[nodes.length];
  private final double[] aGiven = new double[nodes.length];

  KendallLayer(Step first, Step second, ContinuousCopula top, double q) {
    this.first = first;
    this.second = second;
    this.top = top;
    this.q = q;
  }

  double probabilityAbove() {
    return q * CENTRE_RULE.mean(x -> aboveGivenCentre(inside(1 - q * x)));
  }

  private double aboveGivenCentre(double w) {
    layOutNodes(w);
    double spare = q - (1 - w);
    double leastA = 1 - root(x -> first.eitherExceeds(1 - x, w) - q, spare, q);
    double widestB = root(x -> second.eitherExceeds(1 - x, w) - q, spare, q);
    double reach = 1 - first.own(leastA, w);
    return reach * A_RULE.mean(x -> aboveGivenBoth(w, inside(1 - reach * x), widestB));
  }

  /** P(B above the layer | W = w, F(A | W) = p). */
  private double aboveGivenBoth(double w, double p, double widestB) {
    double a = inside(first.inverse(p, w));
    double spare = q - first.eitherExceeds(a, w);
    if (spare <= 0) {
      return 0;
    }
    for (int i = 0; i < nodes.length; i++) {
      aGiven[i] = first.own(a, nodes[i]);
    }
    double b = 1 - root(x -> onlyBExceeds(1 - x, w) - spare, Math.min(spare, widestB), widestB);
    return 1 - top.givenFirst(p, inside(second.own(b, w)));
  }

  /**
   * P(A <= a, B > b, W <= w): the exact P(B > b, W <= w) times the share of it with A <= a. The
   * rule's errors largely cancel in the share.
   */
  private double onlyBExceeds(double b, double w) {
    double all = 0;
    double withA = 0;
    for (int i = 0; i < nodes.length; i++) {
      double bGiven = second.own(b, nodes[i]);
      all += weights[i] * (1 - bGiven);
      if (weights[i] * (1 - Math.max(aGiven[i], bGiven)) > q * ROOT_TOLERANCE / nodes.length) {
        withA += weights[i] * top.bothExceed(aGiven[i], bGiven);
      }
    }
    return (second.eitherExceeds(b, w) - (1 - w)) * (all > 0 ? 1 - withA / all : 1);
  }

  /**
   * Evenly over (1 - q, w), and below that evenly in a power of the logarithm of 1 - s, which keeps
   * nodes both near 1 - q, for tail dependence, and in the body, for the lack of it.
   */
  private void layOutNodes(double w) {
    int near = NEAR_RULE.size();
    for (int i = 0; i < near; i++) {
      nodes[i] = 1 - q + (w - (1 - q)) * NEAR_RULE.node(i);
      weights[i] = (w - (1 - q)) * NEAR_RULE.weight(i);
    }
    double span = -Math.log(q);
    for (int i = 0; i < FAR_RULE.size(); i++) {
      double x = FAR_RULE.node(i);
      double exceedance = q * Math.exp(span * x * Math.sqrt(x));
      nodes[near + i] = 1 - exceedance;
      weights[near + i] = FAR_RULE.weight(i) * exceedance * span * 1.5 * Math.sqrt(x);
    }
  }

  /** The zero of a rising function, or the end that is nearest to it. */
  private static double root(DoubleUnaryOperator rising, double from, double to) {
    double low = rising.applyAsDouble(from);
    if (low >= 0 || from >= to) {
      return Math.min(from, to);
    }
    double high = rising.applyAsDouble(to);
    if (high <= 0) {
      return to;
    }
    DoubleUnaryOperator remembered =
        x -> x == from ? low : x == to ? high : rising.applyAsDouble(x);
    double secant = Math.min(to, from + (to - from) * low / (low - high));
    return new BrentSolver(ROOT_TOLERANCE, 0, 0).findRoot(remembered, from, secant, to);
  }
}
