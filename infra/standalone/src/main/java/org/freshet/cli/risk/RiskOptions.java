package org.freshet.cli.risk;

import java.util.List;
import java.util.Objects;
import org.freshet.messages.settings.RiskSettings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose what an assessment reports. */
public final class RiskOptions {
  @Option(
      names = "--return-periods",
      split = ",",
      paramLabel = "YEARS",
      description = "Return periods to report. Default: 2,5,10,25,50,100,200,500.")
  @Nullable List<Double> returnPeriods;

  @Option(
      names = "--service-years",
      split = ",",
      paramLabel = "YEARS",
      description = "Service lives for failure probabilities. Default: 30,50,100.")
  @Nullable List<Double> serviceYears;

  /** The settings, changed where an option was given. */
  public RiskSettings applyTo(RiskSettings settings) {
    return new RiskSettings(
        Objects.requireNonNullElse(returnPeriods, settings.returnPeriods()),
        Objects.requireNonNullElse(serviceYears, settings.serviceYears()));
  }
}
