package org.freshet.marginalfit;

import java.util.ArrayList;
import java.util.List;
import org.freshet.messages.flood.Variable;
import org.freshet.messages.margin.RankedMargin;
import org.freshet.messages.margin.VariableRanking.Unfitted;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.Progress;
import org.freshet.statistics.margin.MarginFamily;
import org.freshet.statistics.margin.fit.FitMethod;
import org.freshet.statistics.margin.fit.MarginFit;
import org.freshet.statistics.margin.fit.MarginRanking;

/**
 * An analyst's ranking of one variable, by either method and with every family tested: the document
 * of {@code freshet marginals}.
 *
 * @param events how many values were fitted
 * @param bootstrap how many resamples each p-value rests on
 */
public record MarginSurvey(
    String variable,
    int events,
    String method,
    int bootstrap,
    List<RankedMargin> fits,
    List<Unfitted> unfitted,
    List<Double> observed,
    List<Double> plottingPositions,
    List<String> warnings) {

  private static final int MOST_RESAMPLES = 100_000;
  private static final int MOST_RESAMPLED_VALUES = 5_000_000;
  private static final int MOST_PLOTTED_POINTS = 2_000;

  /** The largest bootstrap that is run for this many values. */
  static int mostResamples(int events) {
    return Math.min(MOST_RESAMPLES, MOST_RESAMPLED_VALUES / Math.max(1, events));
  }

  /**
   * Ranks the families.
   *
   * @throws BadInputException with the reason, if the values cannot be assessed
   */
  public static MarginSurvey of(
      Variable variable,
      List<MarginFamily> families,
      FitMethod method,
      int resamples,
      long seed,
      Progress progress) {
    List<String> warnings = RecordReview.of(List.of(variable), List.of());
    double[] values = variable.sample();
    if (resamples < 0 || resamples > mostResamples(values.length)) {
      throw new BadInputException(
          "bootstrap must be from 0 to "
              + mostResamples(values.length)
              + " for "
              + values.length
              + " values, but is "
              + resamples);
    }
    MarginRanking ranking = MarginRanking.of(families, method, values, variable.threshold());
    PlotPoints points = PlotPoints.of(values, MOST_PLOTTED_POINTS);
    List<RankedMargin> fits = new ArrayList<>();
    for (MarginFit fit : ranking.fits()) {
      fits.add(FitReport.of(fit, points, resamples, seed));
      progress.report("testing fits", fits.size(), ranking.fits().size());
    }
    return new MarginSurvey(
        variable.name(),
        values.length,
        method.id(),
        resamples,
        List.copyOf(fits),
        FitReport.unfitted(ranking),
        points.observed(),
        points.positions(),
        warnings);
  }
}
