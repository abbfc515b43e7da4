package org.freshet.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Dead letters as an operator meets them. */
class DeadLettersIT {
  private final RunningFreshet freshet = RunningFreshet.shared();

  /** Writes a message that is set aside, and gives the path of its letter. */
  private String setAside(String topic, String key, String message) {
    try (Topics topics = new Topics(freshet)) {
      long offset =
          topics.write(topic, 1, key, message.replace('\'', '"').getBytes(UTF_8)).offset();
      String path = "/dead-letters/" + topic + "-1-" + offset;
      freshet.await(path, letter -> true);
      return path;
    }
  }

  private String refusal(String path, String body) {
    HttpResponse<String> reply = freshet.request("POST", path + "/resend", body.replace('\'', '"'));
    assertThat(reply.statusCode()).isEqualTo(400);
    return reply.body();
  }

  private List<String> open() {
    return freshet.get("/dead-letters?limit=10000").findValuesAsText("id");
  }

  @Test
  void aCorrectedReadingFillsItsGapAndLeavesALaterRevisionAlone() throws IOException {
    String bad =
        "{'gauge': 'letter', 'readings': [{'time': '2020-01-01', 'discharge': 1}, {'time': '2020-01-02', 'discharge': 'two'}]}";
    String path = setAside("readings", null, bad);
    String id = path.substring(path.lastIndexOf('/') + 1);
    assertThat(freshet.get(path).at("/letter/reason").asText()).contains("readings[1]");
    assertThat(open()).contains(id);
    assertThat(refusal(path, "")).contains("still cannot be read");
    freshet.send(
        "POST", "/gauges/letter/readings", "[{\"time\": \"2020-01-01\", \"discharge\": 7}]");

    Path corrected =
        Files.writeString(
            Launch.scratch().resolve("body"), bad.replace("'two'", "2").replace('\'', '"'));
    Launch.of("dead-letters", "--resend", id, "--body", corrected, "--to", freshet.url(), "--json")
        .json();

    assertThat(
            freshet
                .await("/gauges/letter/flows", flows -> flows.get("flows").size() == 2)
                .get("flows"))
        .hasToString("[7.0,2.0]");
    assertThat(open()).doesNotContain(id);
    assertThat(refusal(path, "")).contains("resent already");
  }

  @Test
  void settingsThatHaveBeenReplacedAndAMessageWithoutItsCopyAreNotSent() {
    String settings = "{'schema': 1, 'gauge': 'replaced', 'settings': {'yearStart': 13}}";
    String replaced = setAside("gauges", "replaced", settings);
    freshet.send("PUT", "/gauges/replaced", Map.of("yearStart", 4));
    assertThat(refusal(replaced, settings.replace("13", "12"))).contains("has replaced it");

    String cut = setAside("readings", null, "x".repeat(700_000));
    assertThat(refusal(cut, "")).contains("no copy");
    assertThat(freshet.send("DELETE", cut, "").get("note").asText()).isEqualTo("discarded");
    assertThat(freshet.get(cut).at("/letter/state").asText()).isEqualTo("discarded");
  }
}
