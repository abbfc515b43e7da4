package org.freshet.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpResponse;
import java.util.List;
import org.freshet.messages.reading.Reading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GaugeApiIT {
  private final RunningFreshet freshet = RunningFreshet.shared();

  private String problem(int status, String method, String path, String body) {
    HttpResponse<String> reply = freshet.request(method, path, body.replace("\\n", "\n"));
    assertThat(reply.statusCode()).as(reply::body).isEqualTo(status);
    assertThat(reply.headers().firstValue("Content-Type").orElseThrow())
        .startsWith("application/problem+json");
    JsonNode problem = RunningFreshet.document(reply);
    assertThat(problem.get("status").asInt()).isEqualTo(status);
    return problem.get("detail").asText();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          POST | /readings           | [{"time":"2020-01-01","discharge":1},{"time":"x"}] | readings[1]
          POST | /readings           | [{"time":"2020-01-01","discharge":1},              | not valid JSON at line 1
          POST | /readings           | []                                                 | no readings
          POST | /readings           | [{"gauge":"b","time":"2020-01-01","discharge":1}]  | found "b"
          POST | /readings?unit=feet | [{"time":"2020-01-01","discharge":1}]              | unknown unit 'feet'
          POST | /readings           | date,flow\\n2020-01-01,1\\n2020-13-45,2\\n2020-01-03,1 | line 3
          PUT  | ``                  | {"samplng":"annual"}                               | unknown setting 'samplng'
          PUT  | ``                  | {"yearStart":13}                                   | yearStart
          PUT  | ``                  | {"copula":"gumble"}                                | gumbel
          PUT  | ``                  | []                                                 | expected a JSON object
          """)
  void aBadRequestIsRefusedWholeWithItsCause(
      String method, String path, String body, String cause) {
    assertThat(problem(400, method, "/gauges/refused" + path, body)).contains(cause);
    assertThat(problem(404, "GET", "/gauges/refused", "")).contains("no gauge 'refused'");
  }

  @Test
  void aFileInCubicFeetIsConvertedAndANullWithdrawsAReading() {
    String path = "/gauges/a%20b%2Fc";
    String file = "date,flow\n2020-01-01,100\n2020-01-02,200\n2020-01-03,300\n";
    JsonNode receipt = freshet.send("POST", path + "/readings?unit=cfs", file);
    assertThat(receipt.get("accepted").asInt()).isEqualTo(3);
    assertThat(freshet.get(path).get("id").asText()).isEqualTo("a b/c");
    freshet.send("POST", path + "/readings", "[{\"time\":\"2020-01-02\",\"discharge\":null}]");
    JsonNode flows = freshet.await(path + "/flows", found -> found.at("/flows/1").isNull());
    assertThat(flows.at("/flows/2").asDouble()).isCloseTo(300 * Math.pow(0.3048, 3), within(1e-9));
  }

  @Test
  void aShortRecordSaysHowManyFloodsItHas() {
    freshet.send("POST", "/gauges/short/readings", SyntheticRecord.of(4, 5));
    assertThat(freshet.awaitState("short", "collecting")).contains("4");
    assertThat(problem(404, "GET", "/gauges/short/assessment", "")).contains("4");
    assertThat(freshet.get("/gauges/short/floods").get("events")).hasSize(4);
  }

  @Test
  void aConstantRecordGetsAReasonAndNoNumber() {
    List<Reading> flat =
        SyntheticRecord.of(12, 6).stream().map(day -> new Reading(day.time(), 7.0)).toList();
    freshet.send("POST", "/gauges/flat/readings", flat);
    assertThat(freshet.awaitState("flat", "failed")).contains("constant");
  }

  @Test
  void aChangedSettingMarksTheOldResultStaleAndADeletionLeavesNothing() {
    freshet.send("PUT", "/gauges/changing", "{\"copula\":\"frank\",\"margins\":[\"lognormal\"]}");
    assertThat(freshet.awaitState("changing", "collecting")).contains("no readings");
    freshet.send("POST", "/gauges/changing/readings", SyntheticRecord.of(14, 7));
    JsonNode assessment = freshet.assessment("changing");
    assertThat(assessment.at("/model/copula/family").asText()).isEqualTo("frank");
    assertThat(freshet.get("/gauges/changing/margins").get("rankings")).hasSize(2);

    freshet.send("PUT", "/gauges/changing", "{\"sampling\":\"threshold:99999\"}");
    JsonNode stale = freshet.get("/gauges/changing/assessment");
    assertThat(stale.get("stale").asBoolean()).isTrue();
    assertThat(stale.get("fingerprint")).isEqualTo(assessment.get("fingerprint"));
    freshet.await(
        "/gauges/changing/assessment", found -> found.at("/warnings/0").asText().contains("99999"));

    assertThat(freshet.request("DELETE", "/gauges/changing", "").statusCode()).isEqualTo(204);
    freshet.await("/gauges", all -> !all.findValuesAsText("id").contains("changing"));
    freshet.send("POST", "/gauges/changing/readings", SyntheticRecord.of(2, 8));
    freshet.await("/gauges/changing/floods", floods -> floods.get("events").size() == 2);
    RunningFreshet.patiently()
        .untilAsserted(() -> problem(404, "GET", "/gauges/changing/assessment", ""));
  }

  @Test
  void aPageOfAnotherSiteCannotWriteButTheDashboardCan() {
    String readings = "[{\"time\":\"2020-01-01\",\"discharge\":1}]";
    String path = "/gauges/guarded/readings";
    assertThat(freshet.request("POST", path, readings, "Origin", "https://a.example").statusCode())
        .isEqualTo(403);
    assertThat(freshet.request("GET", "/gauges", "", "Host", "a.example").statusCode())
        .isEqualTo(403);
    problem(404, "GET", "/gauges/guarded", "");
    assertThat(freshet.request("POST", path, readings, "Origin", freshet.url()).statusCode())
        .isEqualTo(202);
  }

  @Test
  void theRoutesAreDescribedAndEveryServiceIsWatched() {
    assertThat(freshet.get("/q/openapi?format=json").get("paths").fieldNames())
        .toIterable()
        .contains(
            "/api/v1/gauges",
            "/api/v1/gauges/{id}/readings",
            "/api/v1/gauges/{id}/floods",
            "/api/v1/gauges/{id}/assessment");
    String health = freshet.get("/q/health/live").toString();
    String metrics = freshet.request("GET", "/q/metrics", "").body();
    for (String service :
        List.of(
            "ingest",
            "marginal-fit",
            "copula-inference",
            "risk-assessment",
            "live-risk",
            "uncertainty-partition",
            "simulation",
            "gateway")) {
      assertThat(health).contains('"' + service + "\":\"UP\"");
      assertThat(metrics).contains("freshet_dead_letters_total{service=\"" + service + '"');
    }
  }
}
