package org.freshet.gateway.feed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.freshet.gateway.feed.ReplayServer.reply;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UsgsFeedTest {
  private static final Duration INTERVAL = Duration.ofMinutes(15);
  private static final String EMPTY =
      "{\"type\":\"FeatureCollection\",\"features\":[],\"numberReturned\":0,\"links\":[]}";

  private final ReplayServer server = new ReplayServer();
  private final Recorder recorder = new Recorder();
  private final WebService service =
      new WebService(
          "the USGS", server.url(), Optional.of("test-key"), Duration.ofSeconds(30), recorder);
  private final Follower follower = follower(service);

  private Follower follower(WebService through) {
    return new Follower(
        "usgs:99999901",
        new UsgsFeed(through, "99999901", CatchUp.from(recorder.now, recorder.now)),
        INTERVAL,
        recorder);
  }

  @AfterEach
  void stop() {
    server.close();
  }

  /** A synthetic page with values written {@code time=value}, in m³/s to keep them plain. */
  private static String page(String next, String... values) {
    String feature =
        """
        {"type":"Feature","geometry":null,"properties":{"monitoring_location_id":"USGS-99999901",
         "parameter_code":"00060","time":"%s","value":%s,"unit_of_measure":"m^3/s"}}""";
    return Stream.of(values)
        .map(value -> feature.formatted((Object[]) value.split("=")))
        .collect(
            Collectors.joining(
                ",",
                "{\"type\":\"FeatureCollection\",\"features\":[",
                "],\"links\":["
                    + (next.isEmpty() ? "" : "{\"rel\":\"next\",\"href\":\"" + next + "\"}")
                    + "]}"));
  }

  private void loadHistory() throws InterruptedException {
    server.then(page("", "2026-03-10T11:45:00+00:00=7"), page("", "2026-03-09=5"));
    assertThat(recorder.poll(follower, Duration.ZERO)).hasSize(2);
    server.requests.clear();
  }

  @Test
  void theFirstPollLoadsEveryPageOfTheHistoryInOrder() throws InterruptedException {
    server.then(
        EMPTY,
        page(server.url() + "/more?cursor=2", "1990-01-02=2"),
        page("more?cursor=3", "1990-01-01=1"),
        EMPTY);
    assertThat(recorder.poll(follower, Duration.ZERO))
        .containsExactly("1990-01-01=1.0", "1990-01-02=2.0");
    assertThat(server.requests.get(0))
        .contains("/api/collections/continuous/items?", "time=2026-03-03T12:00:00Z/..");
    assertThat(server.requests.get(1))
        .contains(
            "/daily/items?",
            "monitoring_location_id=USGS-99999901",
            "parameter_code=00060",
            "statistic_id=00003")
        .doesNotContain("time=", "last_modified", "test-key");
    assertThat(server.keys).hasSize(4).containsOnly("test-key");
    assertThat(follower.state())
        .isEqualTo(
            new FeedState(
                "usgs:99999901",
                FeedState.State.FOLLOWING,
                null,
                recorder.now,
                recorder.now.plus(INTERVAL),
                2,
                List.of()));
  }

  @Test
  void laterPollsBringOnlyWhatIsNewRevisedOrWithdrawn() throws InterruptedException {
    loadHistory();
    assertThat(recorder.poll(follower, Duration.ofMinutes(14))).isEmpty();
    assertThat(server.requests).isEmpty();
    server.then(
        page("", "2026-03-10T11:45:00Z=7", "2026-03-10T12:00:00Z=8"),
        page("", "2026-03-09=5", "1955-08-19=90", "1960-01-01=null"));
    assertThat(recorder.poll(follower, Duration.ofMinutes(1)))
        .containsExactly("2026-03-10T12:00:00Z=8.0", "1955-08-19=90.0", "1960-01-01=null");
    assertThat(server.requests)
        .allMatch(request -> request.endsWith("last_modified=2026-03-10T11:00:00Z/.."));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void afterAnOutageOfEitherEndItAsksFromTheLastSuccess(boolean kafka) throws InterruptedException {
    loadHistory();
    recorder.kafkaDown = kafka;
    server.then(reply(kafka ? 200 : 502, page("", "2026-03-11T00:00:00Z=9")));
    assertThat(recorder.poll(follower, Duration.ofDays(1))).isEmpty();
    assertThat(follower.state().state()).isEqualTo(FeedState.State.FAILING);
    assertThat(follower.state().reason()).contains(kafka ? "Kafka" : "502");
    recorder.kafkaDown = false;
    server.then(page("", "2026-03-11T00:00:00Z=9"), EMPTY);
    assertThat(recorder.poll(follower, Duration.ofDays(20)))
        .containsExactly("2026-03-11T00:00:00Z=9.0");
    assertThat(server.requests)
        .allMatch(request -> request.endsWith("last_modified=2026-03-10T11:00:00Z/.."));
    assertThat(follower.state().reason()).isNull();
  }

  @Test
  void retriesGrowFurtherApartUpToTheInterval() throws InterruptedException {
    List<Long> pauses = new ArrayList<>();
    Duration pause = Duration.ZERO;
    for (int i = 0; i < 8; i++) {
      recorder.poll(follower, pause);
      pause = Duration.between(recorder.now, follower.state().nextPoll());
      pauses.add(pause.toSeconds());
    }
    assertThat(pauses).containsExactly(15L, 30L, 60L, 120L, 240L, 480L, 900L, 900L);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"120|121", "Tue, 10 Mar 2026 13:00:00 GMT|3601", "soon|900", "99999999|86401"})
  void tooManyRequestsPausesEveryGaugeOfTheService(String retryAfter, long seconds)
      throws InterruptedException {
    server.then(
        reply(429, "{\"error\":{\"code\":\"OVER_RATE_LIMIT\"}}", "Retry-After", retryAfter));
    recorder.poll(follower, Duration.ZERO);
    assertThat(follower.state().state()).isEqualTo(FeedState.State.WAITING);
    assertThat(follower.state().nextPoll()).isEqualTo(recorder.now.plusSeconds(seconds));
    Follower neighbour = follower(service);
    recorder.poll(neighbour, Duration.ofSeconds(seconds - 1));
    assertThat(server.requests).hasSize(1);
    server.then(EMPTY, page("", "1990-01-01=1"));
    assertThat(recorder.poll(neighbour, Duration.ofSeconds(1))).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void neitherALinkNorARedirectLeadsToAnotherServer(boolean redirect) throws InterruptedException {
    try (ReplayServer other = new ReplayServer()) {
      String elsewhere = other.url().toString();
      server.then(
          redirect
              ? reply(302, "", "Location", elsewhere)
              : reply(200, page(elsewhere, "2026-03-10T11:45:00Z=7")));
      assertThat(recorder.poll(follower, Duration.ZERO)).isEmpty();
      assertThat(other.requests).isEmpty();
      assertThat(follower.state().reason()).contains("not followed");
    }
  }

  @Test
  void pagesThatNeverEndAreGivenUp() throws InterruptedException {
    IntStream.range(0, 60).forEach(i -> server.then(page("again", "2026-03-10T11:45:00Z=7")));
    assertThat(recorder.poll(follower, Duration.ZERO)).isEmpty();
    assertThat(follower.state().reason()).contains("more than 50 pages");
  }

  @Test
  void aPageThatIsTooLongIsGivenUp() throws InterruptedException {
    server.then(
        exchange -> {
          exchange.sendResponseHeaders(200, 0);
          for (int mebibyte = 0; mebibyte < 66; mebibyte++) {
            exchange.getResponseBody().write(new byte[1 << 20]);
          }
          exchange.close();
        });
    recorder.poll(follower, Duration.ZERO);
    assertThat(follower.state().reason()).contains("more than 64 MiB");
  }

  @Test
  void aReplyThatStallsIsGivenUp() throws InterruptedException {
    Follower impatient =
        follower(
            new WebService(
                "the USGS", server.url(), Optional.empty(), Duration.ofMillis(200), recorder));
    server.then(exchange -> exchange.sendResponseHeaders(200, 1000));
    recorder.poll(impatient, Duration.ZERO);
    assertThat(impatient.state().state()).isEqualTo(FeedState.State.FAILING);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"<html>Down for maintenance</html>", "{\"features\":[", "{\"error\":1}", ""})
  void aReplyThatIsNoPageIsAFailureAndNotAnEmptyOne(String body) throws InterruptedException {
    server.then(body);
    recorder.poll(follower, Duration.ZERO);
    assertThat(follower.state().reason()).startsWith("the reply of the USGS: ");
  }

  @Test
  void aSiteWithoutDischargeIsSaidToHaveNone() throws InterruptedException {
    server.then(EMPTY, EMPTY);
    recorder.poll(follower, Duration.ZERO);
    assertThat(follower.state().warnings())
        .singleElement()
        .asString()
        .contains("no daily discharge for site 99999901");
  }
}
