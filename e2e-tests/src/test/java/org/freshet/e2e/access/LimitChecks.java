package org.freshet.e2e.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.freshet.e2e.access.GuardedFreshet.GAUGE;
import static org.freshet.e2e.access.GuardedFreshet.READ;
import static org.freshet.e2e.access.GuardedFreshet.WRITE;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.net.URI;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.freshet.e2e.RunningFreshet;
import org.junit.jupiter.api.Test;

/** What happens past each limit. {@link GuardedIT} runs these. */
abstract class LimitChecks {
  private static final String READINGS = GAUGE + "/readings";

  private final GuardedFreshet guarded;

  LimitChecks(GuardedFreshet guarded) {
    this.guarded = guarded;
  }

  /** Sends the head of a request, and nothing more. */
  private Socket begin(String method, String path, String header) throws IOException {
    URI url = URI.create(guarded.freshet.url());
    Socket socket = new Socket(url.getHost(), url.getPort());
    socket.setSoTimeout(60_000);
    String head =
        "%s /api/v1%s HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer %s\r\n%s\r\n\r\n";
    socket.getOutputStream().write(head.formatted(method, path, WRITE, header).getBytes(UTF_8));
    return socket;
  }

  private static String answerHead(Socket socket) throws IOException {
    return new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8))
        .lines()
        .takeWhile(line -> !line.isEmpty())
        .collect(Collectors.joining("\n"));
  }

  private static String daily(LocalDate first, int days) {
    return first
        .datesUntil(first.plusDays(days))
        .map(day -> "{\"time\": \"" + day + "\", \"discharge\": null}")
        .collect(Collectors.joining(" ".repeat(400) + ",", "[", ""));
  }

  @Test
  void aBodyThatIsAnnouncedAsTooLargeIsRefusedBeforeItIsSent() throws IOException {
    try (Socket socket = begin("POST", READINGS, "Content-Length: 5000000000")) {
      assertThat(answerHead(socket)).contains(" 413 ", "application/problem+json");
    }
  }

  @Test
  void aClientThatSendsAllOfALongBodyStillGetsItsRefusal() {
    String name = "{\"name\": \"" + "x".repeat(20 << 20) + "\"}";

    assertThat(guarded.problem(413, "PUT", GAUGE, name)).contains("1 MB");
    assertThat(guarded.problem(413, "POST", GAUGE + "/forecasts", name)).contains("16 MB");
    assertThat(guarded.request(READ, "PUT", GAUGE, name).statusCode()).isEqualTo(403);
  }

  @Test
  void nestingLengthsIdsAndDatesAreLimited() {
    String reading = "[{\"time\": \"%s\", \"discharge\": 1, \"remark\": [%s]}]";

    assertThat(guarded.problem(400, "PUT", GAUGE, "{\"name\":" + "[".repeat(9_000)))
        .contains("nested more than 64");
    assertThat(guarded.problem(400, "PUT", GAUGE, "{\"copula\": \"" + "x".repeat(99_999) + "\"}"))
        .hasSizeLessThan(2_100);
    assertThat(guarded.problem(400, "PUT", GAUGE, "{\"minCoverage\": 1e999}"))
        .contains("minCoverage");
    assertThat(guarded.problem(400, "PUT", "/gauges/" + "x".repeat(129), "{}")).contains("128");
    String endless = reading.formatted("2020-01-01", "{},".repeat(1 << 20) + "{}");
    assertThat(guarded.problem(400, "POST", READINGS, endless)).contains("16 KB");
    assertThat(guarded.problem(400, "POST", READINGS, reading.formatted("2200-01-01", "")))
        .contains("1600 to 2199");
    assertThat(guarded.problem(400, "POST", READINGS, reading.formatted("2199-01-01", "")))
        .contains("31 days in the future");
    assertThat(guarded.problem(400, "POST", READINGS, "date,flow\n2020-01-01,1\n2199-01-01,2"))
        .contains("31 days in the future");
  }

  @Test
  void aListTooLongToHoldIsStillTakenWholeOrNotAtAll() {
    String list = daily(LocalDate.of(1900, 1, 1), 12_000);

    assertThat(guarded.problem(400, "POST", "/gauges/long/readings", list + ", {}]"))
        .contains("readings[12000]");
    assertThat(guarded.status(READ, "GET", "/gauges/long")).isEqualTo(404);
    assertThat(guarded.request(WRITE, "POST", "/gauges/long/readings", list + "]").body())
        .contains("\"accepted\":12000");
  }

  @Test
  void oneGaugeOrBasinTooManyIsRefusedAndTheOthersGoOn() {
    int present = RunningFreshet.document(guarded.request(READ, "GET", "/gauges", "")).size();
    for (int i = present; i < GuardedFreshet.MOST_GAUGES; i++) {
      assertThat(guarded.status(WRITE, "PUT", "/gauges/spare" + i)).isEqualTo(200);
    }
    String last = "spare" + (GuardedFreshet.MOST_GAUGES - 1);

    assertThat(guarded.problem(409, "PUT", "/gauges/more", "{}")).contains("limits.gauges");
    assertThat(guarded.problem(409, "POST", "/gauges/more/readings", "[]")).contains("8 gauges");
    assertThat(guarded.status(WRITE, "PUT", "/gauges/" + last)).isEqualTo(200);
    assertThat(guarded.problem(409, "PUT", "/basins/b", "{\"gauges\":[\"weir\",\"" + last + "\"]}"))
        .contains("limits.basins");
    for (int i = present; i < GuardedFreshet.MOST_GAUGES; i++) {
      assertThat(guarded.status(WRITE, "DELETE", "/gauges/spare" + i)).isEqualTo(204);
    }
  }

  @Test
  void oneStreamTooManyIsToldToComeBackAndAClosedOneMakesRoom() throws IOException {
    List<Socket> streams = new ArrayList<>();
    String head = "";
    while (!head.contains(" 503 ") && streams.size() <= GuardedFreshet.MOST_STREAMS) {
      streams.add(begin("GET", "/stream", "Accept: text/event-stream"));
      head = answerHead(streams.get(streams.size() - 1));
    }
    for (Socket stream : streams) {
      stream.close();
    }

    assertThat(head).contains(" 503 ", "Retry-After", "application/problem+json");
    RunningFreshet.patiently()
        .untilAsserted(
            () -> {
              try (Socket again = begin("GET", "/stream", "Accept: text/event-stream")) {
                assertThat(answerHead(again)).contains(" 200 ");
              }
            });
  }
}
