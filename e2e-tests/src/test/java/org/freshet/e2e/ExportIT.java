package org.freshet.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.freshet.messages.Json;
import org.freshet.messages.export.ExportReader;
import org.freshet.messages.export.ExportWriter;
import org.junit.jupiter.api.Test;

/** A gauge's whole life: its history, its deletion, and a move to another Freshet. */
class ExportIT {
  private static final int YEARS = 15;
  private static final LocalDate TODAY = SyntheticRecord.FIRST_DAY.plusYears(YEARS + 1);
  private static final String KEPT = "/gauges/moving-kept";
  private static final String DELETED = "/gauges/moving-deleted";
  private static final String ALERTS = "/alerts?gauge=moving-kept";
  private static final String FORECAST =
      """
      {"issued": "1996-10-01T00:00:00Z", "times": ["1996-10-05"], "members": [[20], [30]]}""";
  private static final Map<String, Object> QUICK =
      Map.of(
          "margins", List.of("lognormal"), "copula", "gumbel", "alertFlows", Map.of("severe", 800));

  private final RunningFreshet source = RunningFreshet.shared();

  private static void send(RunningFreshet freshet, int firstDay, double... flows) {
    for (int i = 0; i < flows.length; i++) {
      freshet.send(
          "POST",
          KEPT + "/readings",
          List.of(SyntheticRecord.reading(TODAY.plusDays(firstDay + i), flows[i])));
    }
  }

  /** Two assessments, a revised reading, a forecast and a flood whose alert stands. */
  private void liveAGaugesLife() {
    source.send("PUT", KEPT, QUICK);
    source.send("POST", KEPT + "/readings", SyntheticRecord.of(YEARS, 5));
    JsonNode first = source.assessment("moving-kept");
    source.send("POST", KEPT + "/readings", SyntheticRecord.of(YEARS + 1, 5));
    source.assessment("moving-kept");
    send(source, 0, 6, 7);
    send(source, 1, 900);
    send(source, 2, 950);
    source.send("POST", KEPT + "/forecasts", FORECAST);
    source.await(ALERTS, alerts -> alerts.findValuesAsText("level").contains("severe"));

    JsonNode history = source.await(KEPT + "/history", found -> found.get("total").asInt() == 2);
    assertThat(history.at("/assessments/0/change/text").asText())
        .matches("The flood of 1996-.* was added.");
    ObjectNode past =
        (ObjectNode)
            source.get(KEPT + "/assessment?at=" + history.at("/assessments/1/time").asText());
    assertThat(past.<JsonNode>without("assessed")).isEqualTo(first);
  }

  private void deleteAGaugeInMidFit() {
    source.send("PUT", DELETED, QUICK);
    source.send("POST", DELETED + "/readings", SyntheticRecord.of(YEARS, 6));
    source.send("POST", DELETED + "/forecasts", FORECAST);
    source.await(DELETED + "/floods", floods -> true);
    assertThat(source.request("DELETE", DELETED, "").statusCode()).isEqualTo(204);
  }

  /** The export, without the gauges of other tests. */
  private Path export() throws IOException {
    Path whole = Launch.scratch().resolve("whole.jsonl.gz");
    Launch.of("export", whole, "--to", source.url(), "--json").json();
    Path ours = whole.resolveSibling("ours.jsonl.gz");
    ExportWriter writer = new ExportWriter(Files.newOutputStream(ours), Instant.now());
    ExportReader.read(
        whole,
        entry -> {
          if (entry.key().startsWith("moving-")) {
            writer.add(entry);
          }
        });
    writer.finish();
    return ours;
  }

  private static JsonNode importInto(RunningFreshet target, Path file) {
    return Launch.of("import", file, "--to", target.url(), "--json").json();
  }

  @Test
  void anImportRestoresEverythingOnceAndTheRunningFloodGoesOn() throws IOException {
    liveAGaugesLife();
    deleteAGaugeInMidFit();
    Path file = export();
    List<JsonNode> posted = new CopyOnWriteArrayList<>();
    HttpServer webhook =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    webhook.createContext(
        "/",
        exchange -> {
          posted.add(Json.read(exchange.getRequestBody().readAllBytes(), JsonNode.class));
          exchange.sendResponseHeaders(204, -1);
          exchange.close();
        });
    webhook.start();
    Map<String, String> environment =
        Launch.startingQuickly(
            Map.of("FRESHET_WEBHOOKS_URLS", "http://127.0.0.1:" + webhook.getAddress().getPort()));
    try (RunningFreshet target =
        RunningFreshet.start(Launch.ROOT.resolve("freshet"), environment, "up", Launch.scratch())) {
      assertThat(importInto(target, file).at("/imported/gauges").asInt()).isEqualTo(1);

      assertThat(target.assessment("moving-kept")).isEqualTo(source.assessment("moving-kept"));
      assertThat(importInto(target, file).get("imported")).allMatch(count -> count.asInt() == 0);
      for (String path :
          List.of(KEPT, KEPT + "/history", KEPT + "/flows", KEPT + "/forecast-risk", ALERTS)) {
        target.await(path, found -> found.equals(source.get(path)));
      }
      assertThat(target.get("/gauges").findValuesAsText("id")).containsExactly("moving-kept");
      assertThat(target.get(KEPT + "/live").get("level").asText()).isEqualTo("severe");

      send(target, 3, 400, 150, 60, 25, 12, 8, 6, 5.5, 5.3, 5.2, 5.2, 5.2);
      int standing = source.get(ALERTS).size();
      RunningFreshet.patiently().until(() -> posted.size() >= standing);
      assertThat(posted)
          .hasSize(standing)
          .allMatch(alert -> alert.get("state").asText().equals("cleared"));
    } finally {
      webhook.stop(0);
    }
    assertNothingIsLeftOfTheDeletedGauge();
  }

  private void assertNothingIsLeftOfTheDeletedGauge() {
    try (Topics topics = new Topics(source)) {
      for (String topic :
          List.of(
              "gauges",
              "flood-series",
              "flood-status",
              "marginal-fits",
              "joint-models",
              "assessments",
              "partitions",
              "live-risk",
              "forecast-risk")) {
        RunningFreshet.patiently()
            .untilAsserted(
                () ->
                    assertThat(topics.read(topic, "moving-deleted", JsonNode.class))
                        .as(topic)
                        .last()
                        .isNull());
      }
    }
    assertThat(source.request("GET", "/q/metrics", "").body()).doesNotContain("moving-deleted");

    source.send("POST", DELETED + "/readings", List.of(SyntheticRecord.reading(TODAY, 6.0)));
    source.await(DELETED + "/live", live -> true);
    assertThat(source.get(DELETED + "/history").get("assessments")).isEmpty();
    assertThat(source.get(DELETED + "/flows").get("flows")).hasSize(1);
    assertThat(source.request("GET", DELETED + "/forecast-risk", "").statusCode()).isEqualTo(404);
  }
}
