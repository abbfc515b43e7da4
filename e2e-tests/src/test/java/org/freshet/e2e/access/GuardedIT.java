package org.freshet.e2e.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.freshet.e2e.RunningFreshet.patiently;
import static org.freshet.e2e.access.GuardedFreshet.GAUGE;
import static org.freshet.e2e.access.GuardedFreshet.PLANTED;
import static org.freshet.e2e.access.GuardedFreshet.READ;
import static org.freshet.e2e.access.GuardedFreshet.WRITE;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.freshet.e2e.Launch;
import org.freshet.e2e.RunningFreshet;
import org.freshet.e2e.SyntheticRecord;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

/** Authentication, limits and secrets. One Freshet serves them all, since a start is slow. */
class GuardedIT {
  private static GuardedFreshet guarded;

  @BeforeAll
  static void start() throws IOException, GeneralSecurityException {
    guarded = new GuardedFreshet();
  }

  @AfterAll
  static void noSecretHasAppearedInALogAMetricOrAReply() throws IOException {
    try (GuardedFreshet ending = guarded) {
      for (String path : List.of("/q/metrics", "/q/health", "/q/openapi", "/gauges", "/alerts")) {
        assertThat(ending.status(READ, "GET", path)).isEqualTo(200);
      }
    }
    String log = Files.readString(guarded.data.resolve("freshet.log"));
    Launch launch = guarded.freshet.launch();
    assertThat(log).containsPattern("INFO .*KafkaStreams");
    for (String text : List.of(log, launch.out(), launch.err(), guarded.replies.toString())) {
      assertThat(text.lines().filter(line -> line.contains(PLANTED))).isEmpty();
    }
  }

  @Nested
  class Limits extends LimitChecks {
    Limits() {
      super(guarded);
    }
  }

  @Nested
  class Dashboard extends SignInChecks {
    Dashboard() {
      super(guarded);
    }
  }

  @Test
  void offLoopbackItWillNotStartWithoutAuthentication() {
    Path data = Launch.scratch();
    // An address that is reserved for documentation, so that no machine could listen on it.
    Launch up = Launch.of("up", "--host", "192.0.2.1", "--port", 0, "--data-dir", data);

    assertThat(up.status()).isEqualTo(2);
    assertThat(up.err()).contains("will not listen on 192.0.2.1 without authentication");
    assertThat(data.resolve("kafka/meta.properties")).doesNotExist();
  }

  @Test
  void everyDescribedRouteButTheSessionsTurnsAStrangerAwayAndNoReaderWrites() {
    JsonNode paths =
        RunningFreshet.document(guarded.request(READ, "GET", "/q/openapi?format=json", ""))
            .get("paths");
    assertThat(paths.size()).isGreaterThan(20);
    for (Map.Entry<String, JsonNode> route : paths.properties()) {
      String path = route.getKey().replace("/api/v1", "").replaceAll("\\{.*?}", "none");
      for (Map.Entry<String, JsonNode> operation : route.getValue().properties()) {
        String method = operation.getKey().toUpperCase(Locale.ROOT);
        if (!path.equals("/session")) {
          assertThat(guarded.status("", method, path)).as(method + path).isEqualTo(401);
          if (!method.equals("GET") && !path.endsWith("/risk")) {
            assertThat(guarded.status(READ, method, path)).as(method + path).isEqualTo(403);
          }
        }
      }
    }
  }

  @Test
  void healthIsOpenMetricsNeedAReaderAndRawInputAWriter() {
    assertThat(guarded.status("", "GET", "/q/health/live")).isEqualTo(200);
    assertThat(guarded.status("planted-wrong-token-0123", "GET", "/q/metrics")).isEqualTo(401);
    assertThat(guarded.status(READ, "GET", "/q/metrics")).isEqualTo(200);
    assertThat(guarded.status(WRITE, "GET", "/gauges")).isEqualTo(200);
    for (String raw : List.of("/export", "/dead-letters")) {
      assertThat(guarded.status(READ, "GET", raw)).isEqualTo(403);
    }
  }

  @Test
  void aTokenInTheAddressOpensNothing() {
    HttpResponse<String> reply = guarded.request("", "GET", "/gauges?access_token=" + READ, "");

    assertThat(reply.statusCode()).isEqualTo(401);
    assertThat(reply.headers().firstValue("WWW-Authenticate").orElseThrow()).startsWith("Bearer");
  }

  @Test
  void anAccessTokenHasItsRolesOnlyIfItIsSoundCurrentAndForFreshet() {
    MockProvider provider = guarded.provider;
    String reader = provider.token("freshet-read", MockProvider.CLIENT, 600);
    String writer = provider.token("freshet-write", MockProvider.CLIENT, 600);
    String unsigned = writer.substring(0, writer.lastIndexOf('.'));

    assertThat(guarded.status(reader, "GET", GAUGE)).isEqualTo(200);
    assertThat(guarded.status(reader, "DELETE", "/gauges/none")).isEqualTo(403);
    assertThat(guarded.status(writer, "DELETE", "/gauges/none")).isEqualTo(404);
    assertThat(guarded.status(provider.token("visitor", MockProvider.CLIENT, 600), "GET", GAUGE))
        .isEqualTo(403);
    for (String bad :
        List.of(
            provider.token("freshet-write", MockProvider.CLIENT, -60),
            provider.token("freshet-write", "another-product", 600),
            unsigned + reader.substring(reader.lastIndexOf('.')))) {
      assertThat(guarded.status(bad, "GET", GAUGE)).isEqualTo(401);
    }
  }

  @Test
  void aCommandTakesItsTokenFromTheEnvironmentOrAFile() {
    Path file = SyntheticRecord.file("sent", SyntheticRecord.of(1, 1));
    String url = guarded.freshet.url();
    Launch reader =
        Launch.of(
            Launch.ROOT.resolve("freshet"),
            Map.of("FRESHET_TOKEN", READ),
            List.of("send", file, "--to", url));
    Launch writer =
        Launch.of("send", file, "--to", url, "--token-file", guarded.writeTokenFile, "--json");

    assertThat(reader.status()).isEqualTo(1);
    assertThat(reader.err()).contains("may only read").doesNotContain(PLANTED);
    assertThat(writer.json().get("accepted").asInt()).isEqualTo(365);
  }

  /**
   * Both are refused, with an answer that repeats the secret, so that there is something to log.
   */
  @Test
  void aFeedsKeyAndAWebhooksAddressAreUsed() {
    guarded.write("PUT", "/gauges/fed", Map.of("source", "usgs:01434000"));
    guarded.write("PUT", "/gauges/alarm", Map.of("alertFlows", Map.of("watch", 10)));
    guarded.write(
        "POST",
        "/gauges/alarm/readings",
        List.of(SyntheticRecord.reading(SyntheticRecord.FIRST_DAY, 50.0)));

    patiently()
        .untilAsserted(
            () -> {
              assertThat(guarded.provider.heard.toString())
                  .contains("planted-feed-key", "/hook/planted-path");
              assertThat(guarded.request(READ, "GET", "/gauges/fed", "").body())
                  .contains("check the configured key");
              assertThat(guarded.data.resolve("freshet.log"))
                  .content()
                  .contains("did not reach webhook 1");
            });
  }
}
