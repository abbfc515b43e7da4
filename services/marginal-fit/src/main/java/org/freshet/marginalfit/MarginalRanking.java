package org.freshet.marginalfit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.freshet.messages.Json;
import org.freshet.messages.flood.FloodSeries;
import org.freshet.messages.flood.Variable;
import org.freshet.messages.margin.MarginalFits;
import org.freshet.messages.margin.RankedMargin;
import org.freshet.messages.margin.ShortlistedMargin;
import org.freshet.messages.margin.VariableRanking;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.Seeds;
import org.freshet.statistics.margin.MarginFamily;
import org.freshet.statistics.margin.fit.FitMethod;
import org.freshet.statistics.margin.fit.MarginFit;
import org.freshet.statistics.margin.fit.MarginRanking;

/** The service's core: ranks every family for each variable of a series, and shortlists some. */
public final class MarginalRanking {
  /** Enough to tell a rejected family from a sound one, and cheap enough to run at every refit. */
  private static final int RESAMPLES = 199;

  /** A longer series gets no p-values, whose cost grows with it. */
  private static final int MOST_TESTED_EVENTS = 1_000;

  private static final int MOST_PLOTTED_POINTS = 120;

  private MarginalRanking() {}

  /**
   * The rankings by maximum likelihood. Only the shortlisted families are tested by bootstrap.
   *
   * @throws BadInputException with the reason, if the series cannot be assessed
   */
  public static MarginalFits of(FloodSeries series) {
    if (series.problem() != null) {
      throw new BadInputException(series.problem().reason());
    }
    List<Variable> variables = series.variables();
    List<String> warnings = new ArrayList<>(series.warnings());
    warnings.addAll(RecordReview.of(variables, series.events()));
    List<VariableRanking> rankings = new ArrayList<>();
    long seed = Seeds.derive(series.seed(), "marginal-fit");
    for (int i = 0; i < variables.size(); i++) {
      Optional<MarginFamily> chosen = series.settings().model().marginOf(i, variables.size());
      VariableRanking ranking = rank(variables.get(i), chosen, Seeds.derive(seed, i));
      rankings.add(ranking);
      warnings.addAll(Shortlist.warnings(ranking));
    }
    return new MarginalFits(
        Json.SCHEMA,
        series.gauge(),
        series.fingerprint(),
        series,
        List.copyOf(rankings),
        List.copyOf(warnings));
  }

  private static VariableRanking rank(Variable variable, Optional<MarginFamily> chosen, long seed) {
    double[] values = variable.sample();
    MarginRanking ranking =
        MarginRanking.of(
            List.of(MarginFamily.values()), FitMethod.MLE, values, variable.threshold());
    List<ShortlistedMargin> shortlist =
        chosen
            .map(family -> Shortlist.fixed(family, variable))
            .orElseGet(() -> Shortlist.best(ranking, variable));
    PlotPoints points = PlotPoints.of(values, MOST_PLOTTED_POINTS);
    List<RankedMargin> fits = new ArrayList<>();
    for (MarginFit fit : ranking.fits()) {
      boolean tested =
          values.length <= MOST_TESTED_EVENTS
              && Shortlist.holds(shortlist, fit.margin().family().id());
      fits.add(FitReport.of(fit, points, tested ? RESAMPLES : 0, seed));
    }
    return new VariableRanking(
        variable.name(),
        List.copyOf(fits),
        FitReport.unfitted(ranking),
        shortlist,
        points.observed(),
        points.positions());
  }
}
