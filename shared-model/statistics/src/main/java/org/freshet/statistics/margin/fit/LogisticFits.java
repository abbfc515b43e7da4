package org.freshet.statistics.margin.fit;

/** Estimators of the logistic and log-logistic distributions. */
final class LogisticFits {
  private static final int MAX_ITERATIONS = 500;
  private static final double TOLERANCE = 1e-10;

  private LogisticFits() {}

  static double[] lMoments(Sample sample) {
    return new double[] {sample.mean(), sample.lScale()};
  }

  /**
   * The logistic is a scale mixture of normals, so least squares with the weights tanh(z / 2) / z
   * is an EM algorithm, and raises the likelihood at each step.
   */
  static double[] likelihood(Sample sample) {
    double offset = 0;
    double scale = sample.lScale();
    for (int i = 0; i < MAX_ITERATIONS; i++) {
      double weights = 0;
      double first = 0;
      double second = 0;
      for (int j = 0; j < sample.size(); j++) {
        double z = (sample.at(j) - sample.mean() - offset) / scale;
        double weight = Math.abs(z) < 1e-5 ? 0.5 : (2 / (1 + Math.exp(-z)) - 1) / z;
        weights += weight;
        first += weight * z;
        second += weight * z * z;
      }
      double shift = first / weights;
      double stretch = Math.sqrt((second - shift * first) / sample.size());
      offset += shift * scale;
      scale *= stretch;
      if (Math.abs(shift) + Math.abs(stretch - 1) < TOLERANCE) {
        break;
      }
    }
    return new double[] {sample.mean() + offset, scale};
  }

  /** λ₂ / λ₁ = 1 / shape, and λ₁ = scale (π / shape) / sin(π / shape). */
  static double[] logLogisticLMoments(Sample sample) {
    double angle = Math.PI * sample.positive().lVariation();
    return new double[] {sample.mean() * Math.sin(angle) / angle, Math.PI / angle};
  }

  static double[] logLogisticLikelihood(Sample sample) {
    double[] logs = likelihood(sample.positive().map(Math::log));
    return new double[] {Math.exp(logs[0]), 1 / logs[1]};
  }
}
