package org.freshet.cli.follow;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.freshet.cli.CliRun;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Against a stand-in for the gateway, on loopback, that keeps one gauge's settings. */
class FollowCommandTest {
  private HttpServer gateway;
  private volatile String settings = "{\"name\":\"Mill\"}";
  private volatile String feed = "{\"state\":\"following\",\"readings\":29345,\"warnings\":[]}";
  private volatile String path = "";

  @BeforeEach
  void start() throws IOException {
    gateway = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    gateway.createContext("/", this::answer);
    gateway.start();
  }

  private void answer(HttpExchange exchange) throws IOException {
    path = exchange.getRequestURI().getPath();
    if (exchange.getRequestMethod().equals("PUT")) {
      settings = new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8);
    }
    byte[] body =
        ("{\"settings\":" + settings + ",\"status\":{\"feed\":" + feed + "}}")
            .getBytes(StandardCharsets.UTF_8);
    exchange.sendResponseHeaders(200, body.length);
    exchange.getResponseBody().write(body);
    exchange.close();
  }

  @AfterEach
  void stop() {
    gateway.stop(0);
  }

  private CliRun follow(String... args) {
    String to = "--to=http://127.0.0.1:" + gateway.getAddress().getPort();
    return CliRun.of(new FollowCommand(), Stream.concat(Stream.of(args), Stream.of(to)).toArray());
  }

  @Test
  void theSourceJoinsTheGaugesOtherSettingsUntilItIsStopped() {
    assertThat(follow("usgs:99999901", "--zone", "America/Denver").out())
        .contains("following, with 29,345 readings");
    assertThat(path).isEqualTo("/api/v1/gauges/99999901");
    assertThat(settings).contains("\"source\":\"usgs:99999901\"", "America/Denver", "Mill");
    assertThat(follow("usgs:99999902", "--stop").refusal()).contains("does not follow");
    assertThat(follow("usgs:99999901", "--stop").status()).isZero();
    assertThat(settings).doesNotContain("usgs").contains("Mill");
  }

  @Test
  void aFoldersGaugeIsNamedAfterIt() {
    assertThat(follow("folder:exports/mill?unit=l/s", "--json").json().path("gauge").asText())
        .isEqualTo("mill");
  }

  @Test
  void aFeedThatFailsIsAFailureWithItsReason() {
    feed = "{\"state\":\"failing\",\"reason\":\"the USGS answered 502\"}";
    CliRun run = follow("usgs:99999901");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("the USGS answered 502", "--stop");
  }

  @Test
  void anUnknownSourceIsRefusedBeforeAnyRequest() {
    assertThat(follow("noaa:123").refusal()).contains("usgs:SITE");
    assertThat(path).isEmpty();
  }
}
