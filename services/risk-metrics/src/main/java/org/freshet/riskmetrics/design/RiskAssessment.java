package org.freshet.riskmetrics.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.freshet.messages.Json;
import org.freshet.messages.flood.FloodSeries;
import org.freshet.messages.model.JointModels;
import org.freshet.messages.risk.Assessment;
import org.freshet.messages.risk.DesignEvent;
import org.freshet.messages.risk.DesignReport;
import org.freshet.messages.risk.DesignRequest;
import org.freshet.messages.risk.RiskModel;
import org.freshet.messages.settings.RiskSettings;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.Figures;
import org.freshet.statistics.risk.Recurrence;

/** Turns a gauge's joint models into its assessment. */
public final class RiskAssessment {
  private static final List<String> SCENARIOS = List.of("or", "and", "kendall");

  /** The return periods whose isolines are always drawn. More would crowd the picture. */
  private static final List<Double> DRAWN_PERIODS = List.of(2.0, 10.0, 50.0, 100.0);

  private static final int ISOLINE_POINTS = 21;

  private RiskAssessment() {}

  /**
   * The assessment.
   *
   * @throws BadInputException if a chosen return period is shorter than the time between events
   */
  public static Assessment of(JointModels models) {
    FloodSeries series = models.series();
    RiskModel model = RiskModel.of(models);
    List<String> warnings = new ArrayList<>(models.warnings());
    List<Double> periods = periods(series, warnings);
    model.extrapolation(periods.get(periods.size() - 1)).ifPresent(warnings::add);
    List<DesignReport> listed = periods.stream().map(t -> report(model, series, t)).toList();
    List<DesignEvent> designEvents = joined(listed, DesignReport::designEvents);
    model.impossible(designEvents).ifPresent(warnings::add);
    List<DesignReport> drawn = new ArrayList<>(listed);
    for (double period : DRAWN_PERIODS) {
      if (series.variables().size() == 2
          && !periods.contains(period)
          && Recurrence.exists(series.eventsPerYear(), period)) {
        drawn.add(report(model, series, period));
      }
    }
    drawn.sort(Comparator.comparingDouble(DesignReport::returnPeriod));
    return new Assessment(
        Json.SCHEMA,
        models.gauge(),
        models.fingerprint(),
        series.size(),
        series.eventsPerYear(),
        List.copyOf(warnings),
        series.settings(),
        listed.get(0).scenarios(),
        joined(listed, DesignReport::returnLevels),
        designEvents,
        joined(listed, DesignReport::missingDesignEvents),
        joined(listed, DesignReport::failureProbabilities),
        joined(drawn, DesignReport::isolines),
        models.candidates(),
        models.diagnostics(),
        series.variables(),
        series.events(),
        series.skipped(),
        models.model(),
        models.pooled());
  }

  private static List<Double> periods(FloodSeries series, List<String> warnings) {
    RiskSettings asked = series.settings().risk();
    List<Double> possible = asked.possiblePeriods(series.eventsPerYear());
    if (possible.size() < asked.returnPeriods().size()) {
      String between = Figures.significant(1 / series.eventsPerYear(), 3);
      warnings.add(
          "Events come every " + between + " years, so return periods up to that are left out.");
    }
    return possible;
  }

  private static DesignReport report(RiskModel model, FloodSeries series, double period) {
    return model.design(
        new DesignRequest(
            period,
            series.settings().risk().serviceYears(),
            series.variables().size() == 1 ? List.of() : SCENARIOS,
            List.of(RiskModel.MOST_LIKELY),
            Map.of(),
            DesignRequest.DEFAULT_ENSEMBLE,
            DRAWN_PERIODS.contains(period) ? ISOLINE_POINTS : 0,
            null));
  }

  private static <T> List<T> joined(
      List<DesignReport> reports, Function<DesignReport, List<T>> part) {
    return reports.stream().flatMap(report -> part.apply(report).stream()).toList();
  }
}
