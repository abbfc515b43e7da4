package org.freshet.statistics.vine;

/**
 * A vine selected for a sample.
 *
 * @param structure the shape that was used, and so never {@link VineStructure#BEST}
 */
public record VineFit(Vine vine, VineStructure structure, double logLikelihood, int observations) {

  public double aic() {
    return score(Criterion.AIC);
  }

  public double bic() {
    return score(Criterion.BIC);
  }

  double score(Criterion criterion) {
    return criterion.of(logLikelihood, vine.parameters().length, observations);
  }
}
