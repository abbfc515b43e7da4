package org.freshet.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.freshet.e2e.RunningFreshet.patiently;
import static org.freshet.e2e.SyntheticRecord.reading;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.freshet.messages.reading.Reading;
import org.junit.jupiter.api.Test;

/** A flood as a duty forecaster meets it: live risk, a forecast, alerts and the event stream. */
class LiveIT {
  private static final LocalDate TODAY = SyntheticRecord.FIRST_DAY.plusYears(30);

  private final RunningFreshet freshet = RunningFreshet.shared();

  private JsonNode sendAndJudge(String gauge, int day, double flow) {
    Reading reading = reading(TODAY.plusDays(day), flow);
    freshet.send("POST", "/gauges/" + gauge + "/readings", List.of(reading));
    return freshet.await(
        "/gauges/" + gauge + "/live",
        live -> live.get("time").asText().equals(reading.time().text()));
  }

  @Test
  void aGreatFloodRaisesItsAlertsAndClearsThemWhereHistoryRaisesNone() {
    freshet.send("POST", "/gauges/duty/readings", SyntheticRecord.of(30, 11));
    String fingerprint = freshet.assessment("duty").get("fingerprint").asText();
    JsonNode calm =
        freshet.await(
            "/gauges/duty/live", live -> live.get("fingerprint").asText().equals(fingerprint));
    assertThat(calm.get("flood").isNull()).isTrue();
    assertThat(calm.get("level").asText()).isEqualTo("normal");
    assertThat(calm.get("stale").asBoolean()).as("the record ends in 2010").isTrue();
    assertThat(freshet.get("/alerts?gauge=duty")).isEmpty();

    sendAndJudge("duty", 0, 80);
    // By its crest this flood holds 180 hm³, where the synthetic river's 50-year volume is about
    // 125.
    JsonNode crest = sendAndJudge("duty", 1, 2_000);
    assertThat(crest.get("level").asText()).isEqualTo("severe");
    assertThat(crest.get("trend").asText()).isEqualTo("rising");
    assertThat(crest.at("/flood/peak").asDouble()).isEqualTo(2_000);
    freshet.await("/alerts?gauge=duty", alerts -> alerts.at("/0/level").asText().equals("severe"));

    double[] recession = {400, 150, 60, 25, 12, 8, 6, 5.5, 5.3, 5.2, 5.2, 5.2};
    for (int day = 0; day < recession.length; day++) {
      sendAndJudge("duty", day + 2, recession[day]);
    }
    assertThat(freshet.get("/gauges/duty/live").get("level").asText()).isEqualTo("normal");
    freshet.await(
        "/alerts?gauge=duty", alerts -> !alerts.findValuesAsText("state").contains("raised"));
  }

  @Test
  void aNewGaugeAlertsOnFixedFlowsAndWeighsAForecast() {
    HttpResponse<Stream<String>> stream =
        HttpClient.newHttpClient()
            .sendAsync(
                HttpRequest.newBuilder(URI.create(freshet.url() + "/api/v1/stream")).build(),
                BodyHandlers.ofLines())
            .join();
    freshet.send("PUT", "/gauges/new", Map.of("alertFlows", Map.of("watch", 50, "warning", 100)));
    freshet.await("/gauges/new", gauge -> gauge.at("/settings/alertFlows/watch").asInt() == 50);
    sendAndJudge("new", 0, 10);
    freshet.send(
        "POST",
        "/gauges/new/forecasts",
        """
        {"issued": "2010-10-02T00:00:00Z", "times": ["2010-10-02", "2010-10-03"],
         "members": [[20, 30], [20, 60], [30, 70], [60, 150]]}""");
    JsonNode last =
        freshet.await("/gauges/new/forecast-risk", risk -> risk.has("leads")).at("/leads/1");
    assertThat(last.at("/levels/0/probability").asDouble()).isEqualTo(0.75);
    assertThat(last.at("/levels/1/probability").asDouble()).isEqualTo(0.25);

    assertThat(sendAndJudge("new", 1, 120).get("level").asText()).isEqualTo("warning");
    try (Stream<String> lines = stream.body()) {
      assertThat(lines.limit(100_000).anyMatch(line -> line.matches("data:.*new\\|.*\\|warning.*")))
          .isTrue();
    }
  }

  @Test
  void aFollowedFolderIsLoadedAndItsStateShowsInTheGaugesStatus() {
    Path folder = SyntheticRecord.file("export", SyntheticRecord.of(3, 12)).getParent();
    String source = "folder:" + folder.getFileName();
    Launch.of("follow", source, "--gauge", "tracked", "--to", freshet.url(), "--json").json();
    assertThat(freshet.get("/gauges/tracked").at("/status/feed/state").asText())
        .isEqualTo("following");
    freshet.await("/gauges/tracked/floods", floods -> floods.get("events").size() == 3);
  }

  @Test
  void aRaggedEnsembleIsRefusedByItsField() {
    freshet.send("PUT", "/gauges/ragged", "{}");
    HttpResponse<String> reply =
        freshet.request(
            "POST",
            "/gauges/ragged/forecasts",
            """
            {"issued": "2010-10-02T00:00:00Z", "times": ["2010-10-02"], "members": [[1], [1, 2]]}""");
    assertThat(reply.statusCode()).isEqualTo(400);
    assertThat(reply.body()).contains("members[1]");
  }

  @Test
  void aBasinsGaugesGetEveryResult() {
    for (int i = 0; i < 2; i++) {
      freshet.send("POST", "/gauges/fork-" + i + "/readings", SyntheticRecord.of(20, 20 + i));
    }
    freshet.send("PUT", "/basins/forks", Map.of("gauges", List.of("fork-0", "fork-1")));
    JsonNode level = freshet.assessment("fork-0").at("/returnLevels/2");
    String query = "?peak=" + level.at("/level/estimate") + "&volume=1";
    assertThat(
            freshet
                .get("/gauges/fork-0/risk" + query)
                .at("/returnPeriods/peak/estimate")
                .asDouble())
        .isCloseTo(level.get("returnPeriod").asDouble(), within(0.1));
    assertThat(freshet.get("/gauges/fork-0/design?returnPeriod=50").get("designEvents"))
        .isNotEmpty();
    assertThat(freshet.get("/gauges/fork-0/hydrograph?peak=200&volume=120").get("peak").asDouble())
        .isEqualTo(200);
    assertThat(freshet.get("/gauges/fork-0/copulas").get("fits")).isNotEmpty();
    JsonNode partition = freshet.await("/gauges/fork-0/partition", found -> !found.has("stale"));
    assertThat(partition.get("shares").valueStream().mapToDouble(JsonNode::asDouble).sum())
        .isCloseTo(1, within(1e-9));

    assertThat(freshet.await("/basins/forks/outlook", found -> true).at("/flows/1/days"))
        .hasSize(14);
    assertThat(freshet.await("/basins/forks/synchrony?month=4", found -> true).get("states"))
        .hasSize(9);
    assertThat(freshet.request("DELETE", "/basins/forks", "").statusCode()).isEqualTo(204);
    patiently()
        .until(() -> freshet.request("GET", "/basins/forks/outlook", "").statusCode() == 404);
  }
}
