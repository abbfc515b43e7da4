package org.freshet.statistics.copula.fit;

import java.util.function.ToDoubleFunction;
import org.freshet.statistics.copula.ContinuousCopula;
import org.freshet.statistics.copula.Copula;
import org.freshet.statistics.copula.CopulaFamily;
import org.freshet.statistics.copula.PairSample;

/** A copula fitted to some pairs, with the log-likelihood that it reached. */
public record CopulaFit(ContinuousCopula copula, double logLikelihood, int observations) {

  /** As {@link #maximumLikelihood(CopulaFamily, int, PairSample)}, for a single fit. */
  public static CopulaFit maximumLikelihood(
      CopulaFamily family, int rotation, double[] u, double[] v) {
    return maximumLikelihood(family, rotation, PairSample.of(u, v));
  }

  /**
   * One climb of the likelihood, within the family's search ranges, from a copula with about the
   * sample's tau. A family with no density is refused.
   */
  public static CopulaFit maximumLikelihood(CopulaFamily family, int rotation, PairSample sample) {
    SearchSpace space = new SearchSpace(family, rotation);
    return climb(space, sample, space.startFor(sample.kendallTau()));
  }

  /** One climb from a copula that is already near the maximum, as in a bootstrap. */
  public static CopulaFit refit(Copula start, PairSample sample) {
    SearchSpace space = new SearchSpace(start.family(), start.rotation());
    return climb(space, sample, space.pointOf(start.parameters()));
  }

  private static CopulaFit climb(SearchSpace space, PairSample sample, double[] start) {
    ToDoubleFunction<double[]> likelihood = point -> space.continuous(point).logLikelihood(sample);
    Summit summit = NewtonClimb.persisting(start, likelihood, space, sample);
    return new CopulaFit(space.continuous(summit.point()), summit.height(), sample.size());
  }

  public double aic() {
    return Criterion.AIC.score(logLikelihood, copula, observations);
  }

  public double bic() {
    return Criterion.BIC.score(logLikelihood, copula, observations);
  }
}
