package org.freshet.cli.risk;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.freshet.copulainference.JointInference;
import org.freshet.ingest.FloodExtraction;
import org.freshet.marginalfit.MarginalRanking;
import org.freshet.messages.Json;
import org.freshet.messages.reading.Reading;
import org.freshet.messages.reading.ReadingTime;
import org.freshet.messages.risk.Assessment;
import org.freshet.messages.settings.GaugeSettings;
import org.freshet.riskmetrics.design.RiskAssessment;
import org.freshet.statistics.Progress;
import org.freshet.statistics.Seeds;

/** Forty synthetic years with one flood each, assessed under one candidate model. */
final class SyntheticGauge {
  static final Assessment PLAIN = assessed("volume", "hydrograph");

  private SyntheticGauge() {}

  static Assessment assessed(String setting, String value) {
    var flat = Json.mapper().createObjectNode().put("copula", "gumbel").put(setting, value);
    flat.putArray("margins").add("lognormal");
    var series = FloodExtraction.of("Synthetic", GaugeSettings.fromUser(flat), readings());
    return RiskAssessment.of(JointInference.of(MarginalRanking.of(series), Progress.SILENT));
  }

  private static List<Reading> readings() {
    UniformRandomProvider random = Seeds.generator(7);
    List<Reading> readings = new ArrayList<>();
    for (int year = 1980; year < 2020; year++) {
      LocalDate start = LocalDate.of(year, 10, 1);
      double height = 100 * Math.exp(random.nextDouble() + random.nextDouble());
      double rise = random.nextDouble(2, 4);
      for (int day = 0; start.plusDays(day).isBefore(start.plusYears(1)); day++) {
        double t = Math.max(0, day - 150) / rise;
        double flow = 20 + height * Math.pow(t * Math.exp(1 - t), 2);
        readings.add(new Reading(new ReadingTime.Day(start.plusDays(day)), flow));
      }
    }
    return readings;
  }
}
