package org.freshet.statistics.margin;

/**
 * The polynomial of Temme's uniform expansion of the incomplete gamma function for a large shape a,
 * in the form of Gil, Segura and Temme (2012). With η²/2 = λ - 1 - ln λ and |η| ≤ 1,
 *
 * <pre>Q(a, aλ) = Φ(-η√a) + (aλ)ᵃ exp(-aλ) / Γ(a + 1) · Σ βₙ ηⁿ.</pre>
 *
 * The βₙ depend on the shape alone, so a point costs the same however large the shape is.
 */
final class TemmeExpansion {
  private static final int TERMS = 26;
  private static final double[] TAYLOR = taylorCoefficients();

  private final double[] beta = new double[TERMS + 2];

  TemmeExpansion(double shape) {
    double inverse = 1 / shape;
    for (int n = TERMS - 1; n >= 0; n--) {
      beta[n] = TAYLOR[n + 1] + (n + 2) * inverse * beta[n + 2];
    }
  }

  double at(double eta) {
    double square = eta * eta;
    double fourth = square * square;
    // Four short chains of Horner's rule run side by side, where a long one would wait on itself.
    double a = beta[TERMS - 2];
    double b = beta[TERMS - 1];
    double c = 0;
    double d = 0;
    for (int n = TERMS - 6; n >= 0; n -= 4) {
      a = a * fourth + beta[n];
      b = b * fourth + beta[n + 1];
      c = c * fourth + beta[n + 2];
      d = d * fourth + beta[n + 3];
    }
    return a + eta * b + square * (c + eta * d);
  }

  /** Of η / u in powers of η, where u = λ - 1 solves u u' = η (1 + u). */
  private static double[] taylorCoefficients() {
    double[] u = new double[TERMS + 2];
    u[1] = 1;
    for (int m = 2; m < u.length; m++) {
      double sum = u[m - 1];
      for (int j = 2; j < m; j++) {
        sum -= j * u[j] * u[m + 1 - j];
      }
      u[m] = sum / (m + 1);
    }
    double[] reciprocal = new double[TERMS + 1];
    reciprocal[0] = 1;
    for (int m = 1; m <= TERMS; m++) {
      for (int j = 1; j <= m; j++) {
        reciprocal[m] -= u[j + 1] * reciprocal[m - j];
      }
    }
    return reciprocal;
  }
}
