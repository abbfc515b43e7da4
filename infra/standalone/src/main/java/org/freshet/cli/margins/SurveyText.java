package org.freshet.cli.margins;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.freshet.cli.TextTable;
import org.freshet.marginalfit.MarginSurvey;
import org.freshet.messages.margin.RankedMargin;
import org.freshet.messages.margin.RankedMargin.FitTest;
import org.freshet.statistics.Figures;
import org.freshet.statistics.margin.fit.FitMethod;
import org.jspecify.annotations.Nullable;

/** A ranking of distributions, for a terminal. */
final class SurveyText {
  private SurveyText() {}

  static String of(MarginSurvey survey) {
    String method = survey.method().equals(FitMethod.MLE.id()) ? "maximum likelihood" : "L-moments";
    return "%s: %s values, fitted by %s and ranked by AIC\n\n%s\n%s\n\n%s\n%s"
        .formatted(
            survey.variable(),
            survey.events(),
            method,
            fits(survey),
            survey.bootstrap() == 0
                ? "Tests of fit (for p-values, give --bootstrap N)"
                : "Tests of fit, with p-values from " + survey.bootstrap() + " bootstrap samples",
            tests(survey),
            notes(survey));
  }

  private static TextTable fits(MarginSurvey survey) {
    double range = Collections.max(survey.observed()) - Collections.min(survey.observed());
    TextTable table = new TextTable("family", "log-lik", "AIC", "BIC", "1 in 100", "parameters");
    for (RankedMargin fit : survey.fits()) {
      table.add(
          fit.family() + (fit.method().equals(survey.method()) ? "" : " (L-moments)"),
          fixed(fit.logLikelihood(), 2),
          fixed(fit.aic(), 2),
          fixed(fit.bic(), 2),
          fit.quantile99() == null ? "-" : Figures.significant(fit.quantile99(), 4, range),
          fit.parameters().entrySet().stream()
              .map(entry -> entry.getKey() + " " + Figures.significant(entry.getValue(), 4, range))
              .collect(joining(", ")));
    }
    return table;
  }

  private static TextTable tests(MarginSurvey survey) {
    TextTable table = new TextTable("family", "RMSE", "KS", "p", "AD", "p", "upper AD", "p");
    for (RankedMargin fit : survey.fits()) {
      List<String> cells = new ArrayList<>(List.of(fit.family(), fixed(fit.rmse(), 4)));
      for (FitTest test :
          List.of(fit.kolmogorovSmirnov(), fit.andersonDarling(), fit.upperAndersonDarling())) {
        cells.add(fixed(test.statistic(), 3));
        cells.add(fixed(test.pValue(), 3));
      }
      table.add(cells);
    }
    return table;
  }

  private static String notes(MarginSurvey survey) {
    Map<String, List<String>> families = new LinkedHashMap<>();
    for (RankedMargin fit : survey.fits()) {
      for (String note : fit.notes()) {
        families.computeIfAbsent(note, key -> new ArrayList<>()).add(fit.family());
      }
    }
    survey
        .unfitted()
        .forEach(
            unfitted ->
                families
                    .computeIfAbsent("not fitted: " + unfitted.reason(), key -> new ArrayList<>())
                    .add(unfitted.family()));
    return families.entrySet().stream()
        .map(entry -> String.join(", ", entry.getValue()) + ": " + entry.getKey() + ".\n")
        .collect(
            joining(
                "",
                "KS is Kolmogorov-Smirnov and AD Anderson-Darling. A small p rejects the family.\n",
                ""));
  }

  private static String fixed(@Nullable Double value, int decimals) {
    if (value == null) {
      return "-";
    }
    return Math.abs(value) < 1e7 ? Figures.fixed(value, decimals) : Figures.significant(value, 4);
  }
}
