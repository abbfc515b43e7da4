package org.freshet.riskmetrics.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.processor.api.MockProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.Stores;
import org.freshet.messages.Json;
import org.freshet.messages.live.Alert;
import org.freshet.messages.reading.ReadingTime;
import org.freshet.messages.settings.AlertLevel;
import org.freshet.messaging.streams.JsonSerde;
import org.freshet.statistics.BadInputException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class WebhookOutboxTest {
  private final HttpServer server =
      HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
  private final List<String> received = new CopyOnWriteArrayList<>();
  private final Queue<Integer> replies = new ConcurrentLinkedQueue<>();
  private final MeterRegistry meters = new SimpleMeterRegistry();
  private final KeyValueStore<String, Alert> store =
      Stores.keyValueStoreBuilder(
              Stores.inMemoryKeyValueStore(WebhookOutbox.STORE),
              Serdes.String(),
              JsonSerde.of(Alert.class))
          .withLoggingDisabled()
          .build();
  private MockProcessorContext<Void, Void> context = new MockProcessorContext<>();
  private WebhookOutbox outbox;
  private long now = LiveRig.NOW.toEpochMilli();
  private long offset;

  WebhookOutboxTest() throws IOException {
    server.createContext(
        "/hook",
        exchange -> {
          received.add(Json.read(exchange.getRequestBody().readAllBytes(), Alert.class).id());
          exchange.getResponseHeaders().add("Location", "/hook");
          exchange.sendResponseHeaders(Objects.requireNonNullElse(replies.poll(), 204), -1);
          exchange.close();
        });
    server.createContext("/silent", exchange -> {});
    server.start();
    store.init(context.getStateStoreContext(), store);
  }

  @AfterEach
  void stop() {
    server.stop(0);
  }

  private Webhooks webhooks(Duration timeout, List<String> urls) {
    return new Webhooks(new LiveRig.Hooks(Optional.of(urls), timeout, Duration.ofHours(6)), meters);
  }

  private void start(Duration timeout, String... paths) {
    String host = "http://127.0.0.1:" + server.getAddress().getPort();
    context = new MockProcessorContext<>();
    context.addStateStore(store);
    outbox = new WebhookOutbox(webhooks(timeout, Stream.of(paths).map(host::concat).toList()));
    outbox.init(context);
  }

  private void raise(String... ids) {
    ReadingTime day = ReadingTime.parse("2026-03-01");
    for (String id : ids) {
      context.setRecordMetadata("alerts", 0, offset++);
      context.setCurrentSystemTimeMs(now);
      Alert alert =
          new Alert(
              1,
              id,
              "g",
              AlertLevel.WATCH,
              Alert.State.RAISED,
              day,
              day,
              1,
              LiveRig.NOW,
              "or",
              null,
              "");
      outbox.process(new Record<>(id, alert, now));
    }
  }

  /** Ticks on a clock that stands still. */
  private void tickUntil(BooleanSupplier done) {
    while (!done.getAsBoolean() && !Thread.currentThread().isInterrupted()) {
      context.scheduledPunctuators().stream()
          .filter(tick -> !tick.cancelled())
          .forEach(tick -> tick.getPunctuator().punctuate(now));
      Thread.yield();
    }
  }

  private void await(String outcome, int count) {
    tickUntil(
        () -> meters.counter("freshet.webhook.attempts", "outcome", outcome).count() >= count);
  }

  @Test
  void aFailedDeliveryIsRetriedInOrderAndARefusalOrRedirectIsNot() {
    replies.addAll(List.of(503, 200, 400, 307));
    start(Duration.ofSeconds(30), "/hook");
    raise("a", "b", "c", "d");

    await("failed", 1);
    now += 1_000;
    await("delivered", 2);
    assertThat(received).containsExactly("a", "a", "b", "c", "d");
    assertThat(store.approximateNumEntries()).isZero();
  }

  @Test
  void aSilentWebhookHoldsUpNoOther() {
    start(Duration.ofSeconds(30), "/silent", "/hook");
    raise("a", "b");

    await("delivered", 2);
    assertThat(store.approximateNumEntries()).isEqualTo(2);
  }

  @Test
  void anAttemptTimesOutAndAnOldAlertIsGivenUp() {
    start(Duration.ofMillis(50), "/silent");
    raise("a");

    await("failed", 1);
    now += Duration.ofHours(7).toMillis();
    await("expired", 1);
    raise("replayed");
    assertThat(store.approximateNumEntries()).isZero();
  }

  @Test
  void anAlertThatWaitedThroughARestartIsDelivered() {
    start(Duration.ofSeconds(30), "/silent", "/hook");
    raise("a");
    start(Duration.ofSeconds(30), "/hook");

    await("delivered", 1);
    assertThat(received).containsExactly("a");
    assertThat(store.approximateNumEntries()).isZero();
  }

  @Test
  void anAddressThatIsNoWebUrlIsRefusedWithoutBeingRepeated() {
    assertThatThrownBy(() -> webhooks(Duration.ofSeconds(1), List.of("hook/with-token")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("freshet.webhooks.urls: address 1")
        .hasMessageNotContaining("token");
  }

  @Test
  void anOutboxTicksOnlyWhileAlertsWait() {
    start(Duration.ofSeconds(30), "/hook");
    assertThat(context.scheduledPunctuators()).isEmpty();

    raise("a", "b");
    await("delivered", 2);
    assertThat(context.scheduledPunctuators()).singleElement().matches(tick -> tick.cancelled());

    raise("c");
    await("delivered", 3);
    assertThat(received).containsExactly("a", "b", "c");
  }

  @Test
  void everyOutcomeIsCountedFromZero() {
    webhooks(Duration.ofSeconds(1), List.of());

    assertThat(meters.get("freshet.webhook.attempts").counters()).hasSize(4);
  }

  @Test
  void aTimeOutOfZeroIsRefusedAtTheStart() {
    assertThatThrownBy(() -> webhooks(Duration.ZERO, List.of()))
        .hasMessageContaining("freshet.webhooks.timeout");
  }
}
