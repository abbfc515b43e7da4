package org.freshet.statistics.vine;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** A quadrature rule on (0, 1). */
final class GaussRule {
  private final double[] nodes;
  private final double[] weights;

  private GaussRule(double[] nodes, double[] weights) {
    this.nodes = nodes;
    this.weights = weights;
  }

  static GaussRule legendre(int size) {
    GaussIntegrator rule = new GaussIntegratorFactory().legendre(size, 0, 1);
    double[] nodes = new double[size];
    double[] weights = new double[size];
    for (int i = 0; i < size; i++) {
      nodes[i] = rule.getPoint(i);
      weights[i] = rule.getWeight(i);
    }
    return new GaussRule(nodes, weights);
  }

  /**
   * Legendre's rule after the substitution 3x² - 2x³, for integrands that are steep at the ends.
   */
  static GaussRule crowdedAtEnds(int size) {
    GaussRule rule = legendre(size);
    for (int i = 0; i < size; i++) {
      double x = rule.nodes[i];
      rule.nodes[i] = x * x * (3 - 2 * x);
      rule.weights[i] *= 6 * x * (1 - x);
    }
    return rule;
  }

  int size() {
    return nodes.length;
  }

  double node(int i) {
    return nodes[i];
  }

  double weight(int i) {
    return weights[i];
  }

  /** The integral over (0, 1). */
  double mean(DoubleUnaryOperator f) {
    double sum = 0;
    for (int i = 0; i < nodes.length; i++) {
      sum += weights[i] * f.applyAsDouble(nodes[i]);
    }
    return sum;
  }
}
