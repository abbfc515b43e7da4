package org.freshet.messages.settings;

import java.util.List;

/** The return periods and service lives that an assessment reports, in years. */
public record RiskSettings(List<Double> returnPeriods, List<Double> serviceYears) {
  public static final RiskSettings DEFAULTS =
      new RiskSettings(
          List.of(2.0, 5.0, 10.0, 25.0, 50.0, 100.0, 200.0, 500.0), List.of(30.0, 50.0, 100.0));
}
