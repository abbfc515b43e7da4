package org.freshet.statistics.copula.internals.elliptical;

import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.freshet.statistics.numeric.Elementary;

/**
 * Plackett's integral for a normal pair from independence up to one positive correlation, by a
 * fixed Gauss-Legendre rule in z = atanh ρ. Its nodes serve every point of that copula.
 */
final class CorrelationRule {
  /** Up to this score, the rule is good to 13 digits of the lesser tail. */
  static final double GREATEST_SCORE = 5;

  private static final double WIDEST_PANEL = 0.6;
  private static final GaussIntegrator PANEL = new GaussIntegratorFactory().legendre(12, 0, 1);

  private final double[] alongFactors;
  private final double[] acrossFactors;
  private final double[] weights;

  CorrelationRule(double end) {
    int panels = (int) Math.ceil(end / WIDEST_PANEL);
    int nodes = PANEL.getNumberOfPoints();
    alongFactors = new double[panels * nodes];
    acrossFactors = new double[panels * nodes];
    weights = new double[panels * nodes];
    for (int i = 0; i < weights.length; i++) {
      int panel = i / nodes;
      double w = Elementary.exp((panel + PANEL.getPoint(i % nodes)) * end / panels);
      acrossFactors[i] = -(1 + w * w) / 2;
      alongFactors[i] = acrossFactors[i] / (w * w);
      weights[i] = PANEL.getWeight(i % nodes) * end / panels * w / (1 + w * w) / Math.PI;
    }
  }

  /** C(u, v) - uv, from the squares of half the sum and half the difference of the scores. */
  double excess(double along, double across) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] * Elementary.exp(along * alongFactors[i] + across * acrossFactors[i]);
    }
    return sum;
  }
}
