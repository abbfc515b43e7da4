package org.freshet.gateway.metrics;

import io.prometheus.client.Collector.MetricFamilySamples;
import io.prometheus.client.GaugeMetricFamily;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.freshet.gateway.feed.FeedState;
import org.freshet.gateway.gauge.GaugeStatus;
import org.freshet.messages.risk.OpenInterval;
import org.jspecify.annotations.Nullable;

/** The gauges' series of one scrape. */
final class GaugeFamilies {
  private final List<MetricFamilySamples> all = new ArrayList<>();
  private final GaugeMetricFamily flow =
      family("flow_cubic_meters_per_second", "The newest reading.");
  private final GaugeMetricFamily returnPeriod =
      family(
          "return_period_years",
          "The running flood's return period so far, with its 90% bounds.",
          "scenario",
          "bound");
  private final GaugeMetricFamily level =
      family("alert_level", "0 normal, 1 watch, 2 warning, 3 severe.");
  private final GaugeMetricFamily age = family("data_age_seconds", "The newest reading's age.");
  private final GaugeMetricFamily stale = family("stale", "1 if the gauge has gone silent.");
  private final GaugeMetricFamily state =
      family("state", "1 for the state that the gauge's assessment is in.", "state");
  private final GaugeMetricFamily feedFailing =
      family("feed_failing", "1 if the last poll of the gauge's source failed.");

  List<MetricFamilySamples> all() {
    return all;
  }

  void addStatus(String gauge, GaugeStatus.State current) {
    state.addMetric(List.of(gauge, current.id()), 1);
  }

  void addFeed(String gauge, FeedState.State feed) {
    feedFailing.addMetric(List.of(gauge), feed == FeedState.State.FAILING ? 1 : 0);
  }

  void addLive(String gauge, GaugeSample sample, Instant now, ZoneId zone) {
    List<String> labels = List.of(gauge);
    flow.addMetric(labels, sample.flow());
    level.addMetric(labels, levelNumber(sample));
    age.addMetric(labels, sample.ageInSeconds(now, zone));
    stale.addMetric(labels, now.isAfter(sample.staleAt()) ? 1 : 0);
    OpenInterval years = sample.returnPeriod();
    if (years != null) {
      addBound(List.of(gauge, sample.scenario(), "estimate"), years.estimate());
      addBound(List.of(gauge, sample.scenario(), "lower"), years.lower());
      addBound(List.of(gauge, sample.scenario(), "upper"), years.upper());
    }
  }

  /** Users' rules compare with these numbers, so they must not move if a level is added. */
  private static int levelNumber(GaugeSample sample) {
    return switch (sample.level()) {
      case NORMAL -> 0;
      case WATCH -> 1;
      case WARNING -> 2;
      case SEVERE -> 3;
    };
  }

  /** A flood beyond the model's range is rarer than any number of years. */
  private void addBound(List<String> labels, @Nullable Double years) {
    returnPeriod.addMetric(labels, Objects.requireNonNullElse(years, Double.POSITIVE_INFINITY));
  }

  private GaugeMetricFamily family(String name, String help, String... moreLabels) {
    List<String> labels = new ArrayList<>(List.of("gauge"));
    labels.addAll(List.of(moreLabels));
    GaugeMetricFamily family = new GaugeMetricFamily("freshet_gauge_" + name, help, labels);
    all.add(family);
    return family;
  }
}
