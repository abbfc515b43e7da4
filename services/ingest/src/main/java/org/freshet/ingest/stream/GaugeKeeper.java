package org.freshet.ingest.stream;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.apache.kafka.common.utils.Bytes;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;
import org.freshet.hydrology.FloodTracker;
import org.freshet.hydrology.StepGrid;
import org.freshet.ingest.Span;
import org.freshet.messages.Deletion;
import org.freshet.messages.Json;
import org.freshet.messages.Topic;
import org.freshet.messages.flood.DailyFlows;
import org.freshet.messages.flood.FloodSeries;
import org.freshet.messages.flood.FloodStatus;
import org.freshet.messages.reading.Arrival;
import org.freshet.messages.settings.GaugeSettings;
import org.freshet.messaging.streams.Outlet;

/**
 * Keeps one gauge: takes in its readings and settings, and decides when to publish what. The status
 * goes out at once, and the floods are extracted when the gauge has been quiet for a moment. Times
 * are the wall clock's, in milliseconds. They decide only when work is done, never its result.
 */
final class GaugeKeeper {
  static final long SETTLING = 500;
  static final long LONGEST_WAIT = 60_000;
  static final long UPLOAD_TIME_OUT = 60_000;

  /** While messages are this far behind, a calm gauge reports at most this often. */
  static final long BACKLOG = 1_000;

  private static final long PAUSE = 100;
  private static final char STATE_PREFIX = '\0';

  private final KeyValueStore<Bytes, byte[]> store;
  private final String gauge;
  private final Lane settingsLane;
  private final GaugeState state;
  private GaugeSettings settings;
  private long heardAt;
  private long reportedAt = Long.MIN_VALUE / 2;
  private long currentAt;

  GaugeKeeper(KeyValueStore<Bytes, byte[]> store, String gauge, long now) {
    this.store = store;
    this.gauge = gauge;
    settingsLane = new Lane(store, gauge, 'g');
    byte[] saved = store.get(stateKey(gauge));
    state = saved == null ? new GaugeState() : GaugeState.of(saved);
    byte[] chosen = settingsLane.get(0);
    settings = chosen == null ? GaugeSettings.DEFAULTS : Json.read(chosen, GaugeSettings.class);
    heardAt = now;
    currentAt = now;
  }

  /** The gauges in a store that have work left over. */
  static List<String> owingWork(KeyValueStore<Bytes, byte[]> store) {
    List<String> gauges = new ArrayList<>();
    try (KeyValueIterator<Bytes, byte[]> states =
        store.range(stateKey(""), Bytes.wrap(new byte[] {STATE_PREFIX + 1}))) {
      states.forEachRemaining(
          saved -> {
            if (GaugeState.of(saved.value).owesWork()) {
              gauges.add(new String(saved.key.get(), UTF_8).substring(1));
            }
          });
    }
    return gauges;
  }

  boolean owesWork() {
    return state.owesWork();
  }

  void accept(GaugeInput.Readings message, long now, Outlet outlet) {
    Arrival arrival = message.arrival();
    if (arrival.compareTo(state.erasedAt) < 0) {
      return;
    }
    hear(now);
    StoredRecord record = open();
    boolean latest = arrival.compareTo(state.arrival) >= 0;
    if (message.erase()) {
      erase(record, arrival, latest, outlet);
    }
    if (!message.erase() || !message.runs().isEmpty()) {
      state.exists = true;
      if (latest) {
        state.arrival = arrival;
        boolean begins = message.continues() && !state.uploading;
        state.uploading = message.continues();
        if (begins) {
          report(record, now, outlet);
        }
      }
      message.runs().forEach(record::add);
    }
    state.statusOwed = state.exists;
    if (state.exists && !state.uploading && !canWait(message, now)) {
      report(record, now, outlet);
    }
    save();
  }

  void accept(GaugeSettings chosen, long now, Outlet outlet) {
    if (chosen.equals(settings)) {
      return;
    }
    hear(now);
    boolean otherSteps = !StepGrid.of(chosen.flood()).equals(StepGrid.of(settings.flood()));
    if (otherSteps) {
      open().forgetSteps();
    }
    state.extractionOwed |= state.exists && !chosen.analysis().equals(settings.analysis());
    settings = chosen;
    settingsLane.put(0, chosen.equals(GaugeSettings.DEFAULTS) ? null : Json.write(chosen));
    if (!state.exists) {
      return;
    }
    if (otherSteps) {
      open().averageAnew();
    }
    state.statusOwed = true;
    if (!state.uploading) {
      report(open(), now, outlet);
    }
    save();
  }

  /**
   * Does the work that has come due.
   *
   * @param mayExtract whether there is time for an extraction
   * @return whether it made one
   */
  boolean catchUp(long now, boolean mayExtract, Outlet outlet) {
    long quiet = now - heardAt;
    if (state.uploading && quiet < UPLOAD_TIME_OUT) {
      return false;
    }
    boolean reports = state.statusOwed && (quiet >= PAUSE || now - reportedAt >= BACKLOG);
    boolean extracts =
        mayExtract
            && state.extractionOwed
            && (quiet >= SETTLING || now - currentAt >= LONGEST_WAIT);
    if (!reports && !extracts && state.unpublishedYears.isEmpty()) {
      return false;
    }
    state.uploading = false;
    StoredRecord record = open();
    if (extracts) {
      extract(record, outlet);
    }
    if (reports || extracts) {
      report(record, now, outlet);
    }
    publishYears(record, outlet);
    save();
    return extracts;
  }

  private void hear(long now) {
    heardAt = now;
    currentAt = state.extractionOwed && !state.uploading ? currentAt : now;
  }

  /** Whether a status may be skipped: never in a flood, where every reading may raise an alert. */
  private boolean canWait(GaugeInput.Readings message, long now) {
    return now - message.arrival().appendTime() >= BACKLOG
        && now - reportedAt < BACKLOG
        && !state.flooding
        && FloodTracker.of(settings, state.series.river())
            .filter(tracker -> message.reaches(tracker.trigger()))
            .isEmpty();
  }

  /** Unless later readings have overtaken the erasure, nothing of the gauge is left. */
  private void erase(StoredRecord record, Arrival arrival, boolean latest, Outlet outlet) {
    state.erasedAt = arrival;
    record.eraseBefore(arrival);
    outlet.send(
        Topic.DELETIONS,
        gauge,
        new Deletion(Json.SCHEMA, gauge, Instant.ofEpochMilli(arrival.appendTime())));
    if (latest) {
      state.series = SeriesDigest.NONE;
      state.exists = false;
      state.uploading = false;
      state.flooding = false;
      state.extractionOwed = false;
      publishYears(record, outlet);
      outlet.send(Topic.FLOOD_SERIES, gauge, null);
      outlet.send(Topic.FLOOD_STATUS, gauge, null);
    }
  }

  private void extract(StoredRecord record, Outlet outlet) {
    String published = state.series.fingerprint();
    FloodSeries series = record.extract();
    state.extractionOwed = false;
    if (!series.fingerprint().equals(published)) {
      outlet.send(Topic.FLOOD_SERIES, gauge, series);
    }
  }

  private void report(StoredRecord record, long now, Outlet outlet) {
    record.average();
    state.extractionOwed |= state.series.fingerprint().isEmpty();
    FloodStatus status = new StatusReport(record, settings, state).of(gauge);
    state.flooding = status.flood() != null;
    state.statusOwed = false;
    reportedAt = now;
    outlet.send(Topic.FLOOD_STATUS, gauge, status);
  }

  private void publishYears(StoredRecord record, Outlet outlet) {
    if (state.unpublishedYears.isEmpty()) {
      return;
    }
    record.average();
    for (Span years : state.unpublishedYears.drain()) {
      for (int year = (int) years.first(); year <= years.last(); year++) {
        outlet.send(
            Topic.DAILY_FLOWS, DailyFlows.key(gauge, year), record.dailyFlows(year).orElse(null));
      }
    }
  }

  private StoredRecord open() {
    return new StoredRecord(store, gauge, settings, state);
  }

  private void save() {
    store.put(stateKey(gauge), state.toBytes());
  }

  /** No id holds a control character, so these keys lie together, before all others. */
  private static Bytes stateKey(String gauge) {
    return Bytes.wrap((STATE_PREFIX + gauge).getBytes(UTF_8));
  }
}
