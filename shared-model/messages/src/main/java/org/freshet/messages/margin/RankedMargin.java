package org.freshet.messages.margin;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One family's fit. A positive GEV or GPD shape is a heavy tail. A figure is null where it is not
 * finite, as when an L-moment fit leaves a value outside its range.
 *
 * @param method {@code mle} or {@code lmoments}: the one that gave the parameters
 * @param rmse of the fitted probabilities against the plotting positions
 * @param quantile99 the value that one event in a hundred exceeds
 * @param probabilities the fitted cdf at each observed value: the other axis of a P-P plot
 * @param quantiles the fitted value at each plotting position: the other axis of a Q-Q plot
 */
public record RankedMargin(
    String family,
    String method,
    Map<String, Double> parameters,
    @Nullable Double logLikelihood,
    @Nullable Double aic,
    @Nullable Double bic,
    double rmse,
    FitTest kolmogorovSmirnov,
    FitTest andersonDarling,
    FitTest upperAndersonDarling,
    @Nullable Double quantile99,
    List<String> notes,
    List<Double> probabilities,
    List<Double> quantiles) {

  /**
   * A test of fit.
   *
   * @param pValue by parametric bootstrap; null where none was run
   */
  public record FitTest(@Nullable Double statistic, @Nullable Double pValue) {}
}
