package org.freshet.statistics.risk;

import org.freshet.statistics.BadInputException;
import org.freshet.statistics.copula.Copula;
import org.freshet.statistics.joint.Dependence;
import org.freshet.statistics.joint.JointModel;
import org.freshet.statistics.numeric.Elementary;

/**
 * What defines an isoline under one copula: the points where a scenario has a probability. A
 * Kendall isoline is an {@code or} isoline of another level, and a survival Kendall isoline an
 * {@code and} isoline, so the costly Kendall function is inverted once and not at every point.
 *
 * <p>Points are pairs (a, b) of the two variables' own exceedance probabilities.
 */
record CriticalLevel(Copula copula, Scenario scenario, double probability) {
  /** A limit closer than this to the level, relatively, is an end of the isoline. */
  private static final double AT_THE_END = 1e-6;

  /** The isoline where the scenario has this probability, to a relative tolerance. */
  static CriticalLevel of(
      JointModel model, Scenario scenario, double probability, double tolerance) {
    if (!(model.dependence() instanceof Dependence.Pair pair) || scenario.isMarginal()) {
      throw new BadInputException(
          "scenario: an isoline needs a joint scenario of exactly two variables");
    }
    CriticalLevel asked = new CriticalLevel(pair.copula(), scenario, probability);
    if (scenario != Scenario.KENDALL && scenario != Scenario.SURVIVAL_KENDALL) {
      return asked;
    }
    double diagonal =
        tail(FallingRoot.of(s -> asked.excess(tail(s), tail(s)), score(probability), tolerance));
    Scenario plain = scenario == Scenario.KENDALL ? Scenario.OR : Scenario.AND;
    return new CriticalLevel(
        pair.copula(), plain, EventProbability.ofPair(plain, pair.copula(), diagonal, diagonal));
  }

  /** The log of the point's probability over the level's: positive short of the isoline. */
  double excess(double a, double b) {
    double p = EventProbability.ofPair(scenario, copula, a, b);
    return p == probability ? 0 : Elementary.log(p / probability);
  }

  /**
   * The other variable's exceedance probability where one variable's is fixed: 0 if even an
   * unbounded value falls short of the isoline, and 1 if the least value is already past it.
   */
  double partner(int fixedVariable, double fixed, double tolerance) {
    if (excessAt(fixedVariable, fixed, 0) > -AT_THE_END) {
      return 0;
    }
    if (excessAt(fixedVariable, fixed, 1) < AT_THE_END) {
      return 1;
    }
    return tail(
        FallingRoot.of(
            s -> excessAt(fixedVariable, fixed, tail(s)), score(probability), tolerance));
  }

  private double excessAt(int fixedVariable, double fixed, double other) {
    return fixedVariable == 0 ? excess(fixed, other) : excess(other, fixed);
  }

  /** The exceedance probability of a logistic score. */
  static double tail(double score) {
    return 1 / (1 + Elementary.exp(score));
  }

  /** The logistic score of an exceedance probability. */
  static double score(double tail) {
    return Elementary.log1p(-tail) - Elementary.log(tail);
  }
}
