package org.freshet.gateway.feed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.freshet.gateway.feed.ReplayServer.reply;

import java.time.Duration;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class EnglandFeedTest {
  private static final String STATION = "00000000-0000-0000-0000-000000000001";
  private static final Duration INTERVAL = Duration.ofMinutes(15);

  private final ReplayServer server = new ReplayServer();
  private final Recorder recorder = new Recorder();
  private final Follower follower =
      new Follower(
          "england:" + STATION,
          new EnglandFeed(
              new WebService(
                  "England", server.url(), Optional.empty(), Duration.ofSeconds(30), recorder),
              STATION,
              CatchUp.from(recorder.now, recorder.now),
              3),
          INTERVAL,
          recorder);

  @AfterEach
  void stop() {
    server.close();
  }

  /** A synthetic page with values written {@code time=value}. */
  private static String page(String... values) {
    return Stream.of(values)
        .map(value -> value.split("="))
        .map(
            pair ->
                "{\"measure\":{\"@id\":\"measures/%s-flow-%s-m3s-qualified\"},\"dateTime\":\"%s\",\"value\":%s}"
                    .formatted(
                        STATION,
                        pair[0].contains("T") ? "i-900" : "m-86400",
                        pair[0].contains("T") ? pair[0] : pair[0] + "T09:00:00",
                        pair[1]))
        .collect(Collectors.joining(",", "{\"meta\":{\"limit\":3},\"items\":[", "]}"));
  }

  @Test
  void aFullPageIsFollowedByTheNextOffset() throws InterruptedException {
    server.then(reply(404, ""));
    server.then(page("1990-01-01=1", "1990-01-02=null", "1990-01-03=3"), page("1990-01-04=4"));
    assertThat(recorder.poll(follower, Duration.ZERO))
        .containsExactly("1990-01-01=1.0", "1990-01-02=null", "1990-01-03=3.0", "1990-01-04=4.0");
    assertThat(server.requests.get(2))
        .isEqualTo(
            "/api/id/measures/"
                + STATION
                + "-flow-m-86400-m3s-qualified/readings.json?_limit=3&_offset=3");
  }

  @Test
  void recentRevisionsComeAtOnceAndOldOnesWithinADay() throws InterruptedException {
    String instantaneous = page("2026-03-10T11:45:00=7");
    server.then(instantaneous, page("1990-01-01=1", "2026-03-08=5"));
    assertThat(recorder.poll(follower, Duration.ZERO))
        .containsExactly("2026-03-10T11:45:00Z=7.0", "1990-01-01=1.0", "2026-03-08=5.0");
    server.then(instantaneous, page("2026-03-08=5", "2026-03-09=6"));
    assertThat(recorder.poll(follower, INTERVAL)).containsExactly("2026-03-09=6.0");
    assertThat(server.requests.get(3)).endsWith("mineq-date=2026-02-08");
    server.then(instantaneous, page("1990-01-01=1.5", "2026-03-08=5"));
    assertThat(recorder.poll(follower, Duration.ofDays(1))).contains("1990-01-01=1.5");
  }

  @Test
  void afterTheServiceStoodStillItAsksFromBeforeItsLastValue() throws InterruptedException {
    for (int poll = 0; poll < 3; poll++) {
      server.then(page("2026-03-10T11:45:00=7"), page("1990-01-01=1"));
      assertThat(recorder.poll(follower, Duration.ofDays(poll * 20L))).hasSize(poll == 0 ? 2 : 0);
    }
    assertThat(server.requests.get(4)).contains("-i-900-").endsWith("mineq-date=2026-03-03");
  }
}
