package org.freshet.riskmetrics.live;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;
import org.freshet.messages.live.Alert;
import org.freshet.messaging.FirstArrival;
import org.freshet.messaging.streams.Ticker;
import org.freshet.riskmetrics.live.Webhooks.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one partition's alerts in a state store until each webhook has taken them, so a crash can
 * repeat a delivery but not lose one. Each webhook has a queue of its own, served in order, and
 * nothing here waits for a reply.
 */
final class WebhookOutbox extends ContextualProcessor<String, Alert, Void, Void> {
  static final String STORE = "webhook-outbox";
  static final Duration TICK = Duration.ofMillis(100);

  private static final long FIRST_PAUSE = 1_000;
  private static final long LONGEST_PAUSE = 60_000;

  private final Webhooks webhooks;
  private final Map<String, Courier> couriers = new LinkedHashMap<>();
  private final Ticker ticker =
      new Ticker(
          TICK,
          () -> couriers.values().stream().anyMatch(courier -> !courier.queue.isEmpty()),
          now -> couriers.values().forEach(courier -> courier.advance(now)));

  WebhookOutbox(Webhooks webhooks) {
    this.webhooks = webhooks;
  }

  @Override
  public void init(ProcessorContext<Void, Void> context) {
    super.init(context);
    couriers.clear();
    webhooks.ids().forEach(id -> couriers.put(id, new Courier(id)));
    try (KeyValueIterator<String, Alert> waiting = store().all()) {
      waiting.forEachRemaining(
          entry ->
              couriers
                  .computeIfAbsent(entry.key.substring(0, entry.key.indexOf('|')), Courier::new)
                  .queue
                  .add(entry.key));
    }
    ticker.restart(context);
  }

  @Override
  public void process(Record<String, Alert> record) {
    Instant now = Instant.ofEpochMilli(context().currentSystemTimeMs());
    if (record.value() == null
        || FirstArrival.isImported(record.headers())
        || webhooks.hasExpired(record.value(), now)) {
      return;
    }
    long offset = context().recordMetadata().orElseThrow().offset();
    for (String id : webhooks.ids()) {
      String key = String.format(Locale.ROOT, "%s|%019d", id, offset);
      store().put(key, record.value());
      requireNonNull(couriers.get(id)).queue.add(key);
    }
    ticker.wake(context());
  }

  private KeyValueStore<String, Alert> store() {
    return context().getStateStore(STORE);
  }

  /** Serves one webhook's queue. That of a webhook which is no longer configured is emptied. */
  private final class Courier {
    private final String id;
    private final Queue<String> queue = new ArrayDeque<>();
    private @Nullable CompletableFuture<Outcome> attempt;
    private long pause = FIRST_PAUSE;
    private long nextAttempt;

    Courier(String id) {
      this.id = id;
    }

    void advance(long now) {
      if (attempt != null && attempt.isDone()) {
        finish(attempt.join(), now);
      }
      while (attempt == null && !queue.isEmpty() && now >= nextAttempt) {
        Alert alert = store().get(queue.peek());
        if (!webhooks.ids().contains(id)) {
          store().delete(queue.remove());
        } else if (webhooks.hasExpired(alert, Instant.ofEpochMilli(now))) {
          finish(Outcome.EXPIRED, now);
        } else {
          attempt = webhooks.post(id, alert);
        }
      }
    }

    private void finish(Outcome outcome, long now) {
      attempt = null;
      webhooks.note(id, store().get(queue.peek()), outcome);
      if (outcome == Outcome.FAILED) {
        nextAttempt = now + pause;
        pause = Math.min(2 * pause, LONGEST_PAUSE);
      } else {
        store().delete(queue.remove());
        pause = FIRST_PAUSE;
      }
    }
  }
}
