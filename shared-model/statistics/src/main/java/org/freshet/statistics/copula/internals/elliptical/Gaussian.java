package org.freshet.statistics.copula.internals.elliptical;

import org.freshet.statistics.copula.internals.Form;
import org.freshet.statistics.copula.internals.Probability;
import org.freshet.statistics.numeric.StandardNormal;

/** The copula of a normal pair. */
public final class Gaussian extends Elliptical {
  private final double spread;
  private final double logSpread;

  public Gaussian(double rho) {
    super(rho);
    spread = Math.sqrt(unexplained);
    logSpread = Math.log(spread);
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
    return Math.exp(-q / 2);
  }

  @Override
  Form withCorrelation(double correlation) {
    return new Gaussian(correlation);
  }

  @Override
  double density(double x) {
    return Math.exp(StandardNormal.logDensity(x));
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
    double y = score(v);
    double residual = (y - rho * score(u)) / spread;
    return (y * y - residual * residual) / 2 - logSpread;
  }
}
