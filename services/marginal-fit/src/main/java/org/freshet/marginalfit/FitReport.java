package org.freshet.marginalfit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.freshet.messages.margin.RankedMargin;
import org.freshet.messages.margin.RankedMargin.FitTest;
import org.freshet.messages.margin.VariableRanking.Unfitted;
import org.freshet.statistics.margin.Margin;
import org.freshet.statistics.margin.fit.GoodnessOfFit;
import org.freshet.statistics.margin.fit.MarginFit;
import org.freshet.statistics.margin.fit.MarginRanking;
import org.jspecify.annotations.Nullable;

/** Puts fits into the form of the messages. */
final class FitReport {
  private static final MathContext PLOTTED_DIGITS = new MathContext(6);
  private static final double LARGEST_PLOTTED = 1e300;

  private FitReport() {}

  static RankedMargin of(MarginFit fit, PlotPoints points, int resamples, long seed) {
    Margin margin = fit.margin();
    GoodnessOfFit goodness = fit.goodness();
    List<GoodnessOfFit> bootstrap = fit.bootstrap(resamples, seed);
    return new RankedMargin(
        margin.family().id(),
        fit.method().id(),
        margin.namedParameters(),
        finite(fit.logLikelihood()),
        finite(fit.aic()),
        finite(fit.bic()),
        goodness.rmse(),
        test(GoodnessOfFit::kolmogorovSmirnov, goodness, bootstrap),
        test(GoodnessOfFit::andersonDarling, goodness, bootstrap),
        test(GoodnessOfFit::upperAndersonDarling, goodness, bootstrap),
        finite(margin.quantile(0.99)),
        fit.notes(),
        points.observed().stream().map(x -> plotted(margin.cdf(x))).toList(),
        points.positions().stream().map(p -> plotted(margin.quantile(p))).toList());
  }

  static List<Unfitted> unfitted(MarginRanking ranking) {
    return ranking.refusals().stream()
        .map(refusal -> new Unfitted(refusal.family().id(), refusal.reason()))
        .toList();
  }

  private static FitTest test(
      ToDoubleFunction<GoodnessOfFit> statistic,
      GoodnessOfFit goodness,
      List<GoodnessOfFit> bootstrap) {
    OptionalDouble pValue = goodness.pValue(statistic, bootstrap);
    return new FitTest(
        finite(statistic.applyAsDouble(goodness)),
        pValue.isPresent() ? pValue.getAsDouble() : null);
  }

  /** Points are most of a message, and need no more digits than a plot can show. */
  private static double plotted(double value) {
    return new BigDecimal(Math.min(value, LARGEST_PLOTTED)).round(PLOTTED_DIGITS).doubleValue();
  }

  private static @Nullable Double finite(double value) {
    return Double.isFinite(value) ? value : null;
  }
}
