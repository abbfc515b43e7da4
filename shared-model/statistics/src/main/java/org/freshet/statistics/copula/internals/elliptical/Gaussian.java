package org.freshet.statistics.copula.internals.elliptical;

import org.freshet.statistics.copula.internals.Form;
import org.freshet.statistics.copula.internals.Probabilities;
import org.freshet.statistics.copula.internals.Probability;
import org.freshet.statistics.numeric.Elementary;
import org.freshet.statistics.numeric.StandardNormal;
import org.jspecify.annotations.Nullable;

/** The copula of a normal pair. */
public final class Gaussian extends Elliptical {
  private final double spread;
  private final double logSpread;

  /** Made when first needed. Threads may race to do so: each makes the same. */
  private @Nullable CorrelationRule rule;

  public Gaussian(double rho) {
    super(rho);
    spread = Math.sqrt(unexplained);
    logSpread = Elementary.log(spread);
  }

  private static double quantile(Probability p) {
    return p.value() < 0.5
        ? StandardNormal.quantile(p.value())
        : -StandardNormal.quantile(p.complement());
  }

  private static Probability cdf(double x) {
    double tail = StandardNormal.cdf(-Math.abs(x));
    return x < 0 ? new Probability(tail, 1 - tail) : new Probability(1 - tail, tail);
  }

  @Override
  double score(Probability u) {
    return u.score(Double.POSITIVE_INFINITY, Gaussian::quantile);
  }

  @Override
  double massBeyond(double q) {
    return Elementary.exp(-q / 2);
  }

  @Override
  double quickCorner(double a, double b, double x, double y, int sign) {
    if (x > CorrelationRule.GREATEST_SCORE) {
      return Double.NaN;
    }
    CorrelationRule known = rule;
    if (known == null) {
      known = new CorrelationRule(Math.abs(fisherZ));
      rule = known;
    }
    double along = (x + y) * (x + y) / 4;
    double across = (x - y) * (x - y) / 4;
    return a * b
        + (sign * rho > 0
            ? known.excess(along, across)
            : -known.excess(/* along= */ across, /* across= */ along));
  }

  @Override
  Form withCorrelation(double correlation) {
    return new Gaussian(correlation);
  }

  @Override
  double density(double x) {
    return Elementary.exp(StandardNormal.logDensity(x));
  }

  @Override
  Probability conditionalOfScores(double x, double y) {
    return cdf((y - rho * x) / spread);
  }

  @Override
  public Probability inverseConditional(Probability u, Probability p) {
    return cdf(rho * score(u) + spread * quantile(p));
  }

  @Override
  public double logDensity(Probability u, Probability v) {
    return logDensityOfScores(score(u), score(v));
  }

  @Override
  public double logLikelihood(Probabilities u, Probabilities v) {
    double[] x = scores(u);
    double[] y = scores(v);
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      sum += logDensityOfScores(x[i], y[i]);
    }
    return sum;
  }

  private static double[] scores(Probabilities column) {
    double[] scores = new double[column.size()];
    for (int i = 0; i < scores.length; i++) {
      scores[i] = quantile(column.get(i));
    }
    return scores;
  }

  private double logDensityOfScores(double x, double y) {
    double residual = (y - rho * x) / spread;
    return (y * y - residual * residual) / 2 - logSpread;
  }
}
