package org.freshet.statistics.margin.fit;

import java.util.Optional;
import java.util.function.Function;
import org.freshet.statistics.margin.MarginFamily;

/**
 * The two estimators of one family. Each gives its parameters or throws a {@code BadInputException}
 * with the reason; the likelihood gives none where it has no regular maximum.
 */
record Estimators(
    Function<Sample, double[]> lMoments, Function<Sample, Optional<double[]>> likelihood) {

  static Estimators of(MarginFamily family) {
    return switch (family) {
      case NORMAL -> regular(NormalFits::lMoments, NormalFits::likelihood);
      case LOGNORMAL -> regular(NormalFits::lognormalLMoments, NormalFits::lognormalLikelihood);
      case GAMMA -> regular(GammaFits::lMoments, GammaFits::likelihood);
      case EXPONENTIAL -> regular(ParetoFits::exponential, ParetoFits::exponential);
      case PEARSON3 -> new Estimators(PearsonFits::lMoments, PearsonFits::likelihood);
      case LOG_PEARSON3 -> of(MarginFamily.PEARSON3).after(x -> x.positive().map(Math::log10));
      case GEV -> new Estimators(GevFits::lMoments, GevFits::likelihood);
      case GUMBEL -> regular(GumbelFits::lMoments, x -> GumbelFits.likelihood(x.values()));
      case GPD -> new Estimators(ParetoFits::lMoments, ParetoFits::likelihood);
      case WEIBULL -> new Estimators(WeibullFits::lMoments, WeibullFits::likelihood);
      case LOGISTIC -> regular(LogisticFits::lMoments, LogisticFits::likelihood);
      case LOG_LOGISTIC ->
          regular(LogisticFits::logLogisticLMoments, LogisticFits::logLogisticLikelihood);
      case INVERSE_GAUSSIAN ->
          regular(InverseGaussianFits::lMoments, InverseGaussianFits::likelihood);
    };
  }

  /** Of the GPD or the Weibull distribution, with its location given. */
  static Estimators from(MarginFamily family, double location) {
    return family == MarginFamily.GPD
        ? new Estimators(
            x -> ParetoFits.lMoments(x, location), x -> ParetoFits.likelihood(x, location))
        : regular(x -> WeibullFits.lMoments(x, location), x -> WeibullFits.likelihood(x, location));
  }

  private static Estimators regular(
      Function<Sample, double[]> lMoments, Function<Sample, double[]> likelihood) {
    return new Estimators(lMoments, likelihood.andThen(Optional::of));
  }

  private Estimators after(Function<Sample, Sample> transform) {
    return new Estimators(transform.andThen(lMoments), transform.andThen(likelihood));
  }
}
