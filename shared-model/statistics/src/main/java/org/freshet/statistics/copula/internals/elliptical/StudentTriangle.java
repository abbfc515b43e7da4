package org.freshet.statistics.copula.internals.elliptical;

import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * The mass of an uncorrelated t pair on the right triangle (0, 0), (h, 0), (h, d), which is
 * Nicholson's (1943) V function for a normal pair.
 *
 * <p>It is h / 2π times the integral of (1 - g(q)) / q over s from 0 to d, with q = h² + s² and
 * g(q) the mass beyond the squared distance q. That is smooth and even in s, so half of a short
 * Gauss-Legendre rule gives it to 15 decimals.
 */
final class StudentTriangle {
  private static final int NODES_A_RULE = 3;

  /** Rules on (-1, 1) with 3, 6 and more nodes on each side. */
  private static final GaussIntegrator[] RULES =
      IntStream.rangeClosed(1, 8)
          .mapToObj(k -> new GaussIntegratorFactory().legendre(2 * NODES_A_RULE * k))
          .toArray(GaussIntegrator[]::new);

  /** With many degrees of freedom, the integrand varies over this length as a normal's does. */
  private static final double WIDEST_SCALE = 3;

  private StudentTriangle() {}

  /** The mass, with the sign of d. NaN if the triangle is too long for the rules. */
  static double mass(double nu, double h, double d) {
    if (h == 0) {
      return 0;
    }
    // The rule converges by the distance to the integrand's poles, at s² = -(ν + h²).
    double lengths = Math.abs(d) / Math.min(Math.sqrt(nu + h * h), WIDEST_SCALE);
    int size = (int) ((3 + 9 * lengths) / NODES_A_RULE);
    if (size >= RULES.length) {
      return Double.NaN;
    }
    GaussIntegrator rule = RULES[size];
    double sum = 0;
    for (int i = 0; i < rule.getNumberOfPoints() / 2; i++) {
      double s = d * rule.getPoint(i);
      double q = h * h + s * s;
      sum += rule.getWeight(i) * (1 - Student.massBeyond(nu, q)) / q;
    }
    return h * d * sum / (2 * Math.PI);
  }
}
