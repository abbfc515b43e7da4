package org.freshet.cli.serve;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.freshet.cli.TextTable;
import org.freshet.cli.serve.ServeOptions.Address;
import org.freshet.messages.Json;
import org.freshet.messages.risk.Assessment;
import org.freshet.messages.risk.ReturnLevel;
import org.freshet.statistics.Figures;

/** Where the demo runs, and each of its gauges' 100-year flood. */
record DemoSummary(String url, String kafka, String dataDir, boolean synthetic, List<Row> gauges) {
  private static final double RETURN_PERIOD = 100;

  record Row(String gauge, String status, List<ReturnLevel> returnLevels) {}

  static DemoSummary of(Address address, List<String> gauges, Api api) {
    List<Row> rows = gauges.stream().map(gauge -> row(gauge, api)).toList();
    return new DemoSummary(address.url(), address.kafka(), address.dataDir(), true, rows);
  }

  private static Row row(String gauge, Api api) {
    JsonNode status = api.get(Api.gauge(gauge)).orElseThrow().path("status");
    List<ReturnLevel> levels =
        api.get(Api.gauge(gauge) + "/assessment").stream()
            .filter(assessment -> !assessment.has("stale"))
            .flatMap(assessment -> Json.read(assessment, Assessment.class).returnLevels().stream())
            .filter(level -> level.returnPeriod() == RETURN_PERIOD)
            .toList();
    return new Row(gauge, status.path("reason").asText(), levels);
  }

  String text() {
    TextTable table = new TextTable("gauge", "100-year peak, m³/s", "100-year volume, hm³", "");
    for (Row row : gauges) {
      table.add(row.gauge(), level(row, "peak"), level(row, "volume"), row.status());
    }
    return "Four synthetic gauges: invented rivers, not measurements. 90% intervals in brackets.\n\n"
        + table
        + "\nOne whole assessment: "
        + url
        + Api.gauge(gauges.get(0).gauge())
        + "/assessment\n"
        + new Address(url, kafka, dataDir).text();
  }

  private static String level(Row row, String variable) {
    return row.returnLevels().stream()
        .filter(level -> level.variable().equals(variable))
        .map(ReturnLevel::level)
        .map(
            level ->
                "%s (%s to %s)"
                    .formatted(
                        Figures.significant(level.estimate(), 2),
                        Figures.significant(level.lower(), 2),
                        Figures.significant(level.upper(), 2)))
        .findFirst()
        .orElse("-");
  }
}
