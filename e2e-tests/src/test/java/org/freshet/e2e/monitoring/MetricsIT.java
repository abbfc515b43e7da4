package org.freshet.e2e.monitoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.freshet.e2e.RunningFreshet.patiently;
import static org.freshet.e2e.SyntheticRecord.reading;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.freshet.e2e.RunningFreshet;
import org.freshet.e2e.SyntheticRecord;
import org.junit.jupiter.api.Test;

class MetricsIT {
  private final RunningFreshet freshet = RunningFreshet.shared();

  /** The values by series, such as {@code freshet_gauge_stale{gauge="weir"}}. */
  private Map<String, String> scrape() {
    return freshet
        .request("GET", "/q/metrics", "")
        .body()
        .lines()
        .filter(line -> !line.startsWith("#"))
        .collect(
            Collectors.toMap(
                line -> line.substring(0, line.lastIndexOf(' ')).replace(",}", "}"),
                line -> line.substring(line.lastIndexOf(' ') + 1)));
  }

  @Test
  void aFloodsMetricsAreAllThatTheRulesAndPanelsNeedAndGoWithTheirGauge() {
    // A feed of a folder that does not exist has a state, and needs no network.
    freshet.send(
        "PUT",
        "/gauges/metered",
        Map.of("source", "folder:none", "margins", List.of("lognormal"), "copula", "gaussian"));
    freshet.send("POST", "/gauges/metered/readings", SyntheticRecord.of(20, 5));
    freshet.assessment("metered");
    LocalDate today = SyntheticRecord.FIRST_DAY.plusYears(20);
    freshet.send(
        "POST",
        "/gauges/metered/readings",
        List.of(
            reading(today, 80.0),
            reading(today.plusDays(1), 1500.0),
            reading(today.plusDays(2), 900.0)));
    JsonNode live =
        freshet.await(
            "/gauges/metered/live",
            risk -> risk.get("discharge").asInt() == 900 && risk.at("/returnPeriods").has("or"));

    String years = Double.toString(live.at("/returnPeriods/or/lower").asDouble());
    patiently()
        .untilAsserted(
            () ->
                assertThat(scrape())
                    .containsEntry(
                        "freshet_gauge_flow_cubic_meters_per_second{gauge=\"metered\"}", "900.0")
                    .containsEntry("freshet_gauge_alert_level{gauge=\"metered\"}", "3.0")
                    .containsEntry("freshet_gauge_stale{gauge=\"metered\"}", "1.0")
                    .containsEntry(
                        "freshet_gauge_return_period_years"
                            + "{gauge=\"metered\",scenario=\"or\",bound=\"lower\"}",
                        years));

    Set<String> needed = MonitoringFiles.metricsNeeded();
    assertThat(needed).contains("freshet_fit_seconds_sum", "freshet_gauge_data_age_seconds");
    // Micrometer looks for a Kafka client's new metrics once a minute.
    patiently().untilAsserted(() -> assertThat(namesExported()).containsAll(needed));

    freshet.request("DELETE", "/gauges/metered", "");
    patiently().until(() -> scrape().keySet().stream().noneMatch(key -> key.contains("metered")));
  }

  private Set<String> namesExported() {
    return scrape().keySet().stream()
        .map(series -> series.split("\\{")[0])
        .collect(Collectors.toSet());
  }
}
