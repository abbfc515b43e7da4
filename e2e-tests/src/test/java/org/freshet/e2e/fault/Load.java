package org.freshet.e2e.fault;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import org.freshet.messages.reading.Forecast;
import org.freshet.messages.reading.Reading;

/**
 * Sends every river's readings, a day at a time and evenly spread. Like any careful client it sends
 * a request again until it is acknowledged, and only then enters it in the ledger.
 */
final class Load implements AutoCloseable {
  static final String BASIN = "basin";

  private static final Duration DAY = Duration.ofSeconds(1);
  private static final Duration RETRY = Duration.ofMillis(200);
  private static final Duration GIVE_UP = Duration.ofMinutes(4);
  private static final int FORECAST_DAYS = 10;

  private final List<River> rivers;
  private final Api gateway;
  private final Tally tally;
  private CompletableFuture<Void> sending = CompletableFuture.completedFuture(null);
  private volatile boolean running;
  private volatile boolean closed;
  private volatile int days;

  Load(List<River> rivers, Api gateway, Tally tally) {
    this.rivers = rivers;
    this.gateway = gateway;
    this.tally = tally;
  }

  /** The rivers of the one basin. */
  static List<River> basin(List<River> rivers) {
    return rivers.subList(0, 2);
  }

  /** Makes the gauges and their basin, and sends their past records. */
  void backfill() {
    for (River river : rivers) {
      insist("PUT", "/gauges/" + river.id, river.settings());
      send(river, river.history());
    }
    insist(
        "PUT",
        "/basins/" + BASIN,
        Map.of("gauges", basin(rivers).stream().map(river -> river.id).toList()));
  }

  void resume() {
    running = true;
    sending = CompletableFuture.runAsync(this::run, task -> new Thread(task, "load").start());
  }

  /** Returns once the day is complete and nothing is on its way. */
  void pause() {
    running = false;
    sending.join();
  }

  /** How many days have been sent whole. It fails if the load has. */
  int days() {
    sending.getNow(null);
    return days;
  }

  void revisePeak(River river) {
    synchronized (river) {
      send(river, List.of(river.revisedPeak()));
    }
  }

  private void run() {
    while (running) {
      for (int i = 0; i < rivers.size(); i++) {
        long due = System.nanoTime() + DAY.toNanos() / rivers.size();
        advance(rivers.get(i), i % 3 == 0 && (days + i) % FORECAST_DAYS == 0);
        LockSupport.parkNanos(due - System.nanoTime());
      }
      days++;
    }
  }

  private void advance(River river, boolean forecasts) {
    synchronized (river) {
      send(river, List.of(river.next()));
      send(river, river.afterthought());
      if (forecasts) {
        Forecast forecast = river.nextForecast();
        insist("POST", "/gauges/" + river.id + "/forecasts", forecast);
        river.acknowledged(forecast);
      }
    }
  }

  void send(River river, List<Reading> readings) {
    if (!readings.isEmpty()) {
      insist("POST", "/gauges/" + river.id + "/readings", readings);
      river.acknowledged(readings);
      tally.add(readings.size() == 1 ? Tally.Count.LIVE : Tally.Count.PAST, readings.size());
    }
  }

  private void insist(String method, String path, Object body) {
    long deadline = System.nanoTime() + GIVE_UP.toNanos();
    while (!closed) {
      Api.Reply reply = gateway.send(method, "/api/v1" + path, body);
      if (reply.ok()) {
        return;
      }
      if (!List.of(Api.Reply.NONE, 429, 503).contains(reply.status())
          || System.nanoTime() - deadline > 0) {
        throw new IllegalStateException(method + " " + path + " gave " + reply);
      }
      tally.add(reply.status() == Api.Reply.NONE ? Tally.Count.UNANSWERED : Tally.Count.REFUSED, 1);
      LockSupport.parkNanos(RETRY.toNanos());
    }
    throw new IllegalStateException("the load has been closed");
  }

  @Override
  public void close() {
    running = false;
    closed = true;
  }
}
