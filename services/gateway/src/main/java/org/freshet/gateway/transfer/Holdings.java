package org.freshet.gateway.transfer;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import org.freshet.gateway.deadletter.Letters;
import org.freshet.gateway.gauge.Gauges;
import org.freshet.gateway.history.History;
import org.freshet.gateway.limit.Limits;
import org.freshet.gateway.log.TopicLog;
import org.freshet.gateway.log.TopicLogs;
import org.freshet.gateway.view.View;
import org.freshet.messages.Json;
import org.freshet.messages.Topic;
import org.freshet.messages.export.ExportEntry;
import org.freshet.messages.live.Alert;
import org.freshet.messages.reading.Arrival;
import org.freshet.messages.reading.Forecast;
import org.freshet.messages.reading.Horizon;
import org.freshet.messages.reading.ReadingBatch;
import org.freshet.messaging.MessageValues;
import org.freshet.statistics.BadInputException;
import org.jboss.logging.Logger;

/**
 * All that this Freshet holds and cannot work out again, in the order of an export: gauge by gauge,
 * and then the basins. Of a deleted gauge only the deletion and the alerts are left.
 */
@Singleton
final class Holdings {
  private static final Logger LOG = Logger.getLogger(Holdings.class);

  /**
   * The order of the parts. Live risk must find a gauge's alerts when its readings come, and its
   * settings, which may start a feed, stand just before them.
   */
  private enum Part {
    DELETION('a'),
    ALERTS('b'),
    HISTORY('c'),
    FORECASTS('d'),
    SETTINGS('e'),
    READINGS('f'),
    BASIN('g');

    private final char rank;

    Part(char rank) {
      this.rank = rank;
    }
  }

  private final View view;
  private final Gauges gauges;
  private final History history;
  private final TopicLogs logs;
  private final Letters letters;
  private final OptionalInt daysAhead;

  Holdings(
      View view, Gauges gauges, History history, TopicLogs logs, Letters letters, Limits limits) {
    this.letters = letters;
    this.daysAhead = limits.daysAhead();
    this.view = view;
    this.gauges = gauges;
    this.history = history;
    this.logs = logs;
  }

  void forEach(Consumer<ExportEntry> visitor) throws IOException {
    view.requireReady();
    try (Scratch sorted = new Scratch()) {
      logs.read(log -> new Gathering(sorted, log).all());
      sorted.forEach((key, entry) -> visitor.accept(Json.read(entry, ExportEntry.class)));
    }
  }

  /** One pass over the topics, into a map that sorts what it finds. */
  private final class Gathering {
    private final Scratch sorted;
    private final TopicLog log;
    private final Map<String, Arrival> erasures = new HashMap<>();
    private long count;

    Gathering(Scratch sorted, TopicLog log) {
      this.sorted = sorted;
      this.log = log;
    }

    /** Alerts are read after readings, so that none of those readings lacks its alert. */
    long all() {
      readable(Topic.READINGS, ReadingBatch.class, this::readings);
      erasures.forEach(
          (gauge, arrival) -> {
            sorted.delete(key(gauge, Part.READINGS, ""), key(gauge, Part.READINGS, order(arrival)));
            add(
                Part.DELETION,
                "",
                ExportEntry.of(Topic.READINGS, gauge, time(arrival), ReadingBatch.erasing(gauge)));
          });
      readable(
          Topic.FORECASTS,
          Forecast.class,
          (forecast, arrival) -> {
            if (survives(forecast.gauge(), time(arrival))) {
              add(
                  Part.FORECASTS,
                  order(arrival),
                  ExportEntry.of(Topic.FORECASTS, forecast.gauge(), time(arrival), forecast));
            }
          });
      readable(
          Topic.ALERTS,
          Alert.class,
          (alert, arrival) ->
              add(
                  Part.ALERTS,
                  order(arrival),
                  ExportEntry.of(Topic.ALERTS, alert.gauge(), null, alert)));
      gauges.ids().forEach(this::settingsAndHistory);
      for (String id : view.basins.keys()) {
        view.basins
            .get(id)
            .ifPresent(
                basin ->
                    usable(
                        () -> add(Part.BASIN, "", ExportEntry.of(Topic.BASINS, id, null, basin))));
      }
      return count;
    }

    /** Messages are written anew in m³/s, and split so that each fits in Kafka uncompressed. */
    private void readings(ReadingBatch batch, Arrival arrival) {
      String gauge = batch.gauge();
      boolean tooFarAhead =
          !batch.readings().stream().allMatch(Horizon.after(time(arrival), daysAhead)::allows);
      // The limit may be younger than the message, which ingest has then kept.
      if (tooFarAhead && letters.has(Topic.READINGS, arrival.partition(), arrival.offset())) {
        return;
      }
      if (batch.erase()) {
        erasures.merge(gauge, arrival, BinaryOperator.maxBy(Comparator.naturalOrder()));
      }
      for (ReadingBatch part : ReadingBatch.split(gauge, batch.readings())) {
        add(
            Part.READINGS,
            order(arrival),
            ExportEntry.of(
                Topic.READINGS, gauge, time(arrival), ReadingBatch.of(gauge, part.readings())));
      }
    }

    private void settingsAndHistory(String gauge) {
      view.gauges
          .get(gauge)
          .ifPresent(
              settings ->
                  add(Part.SETTINGS, "", ExportEntry.of(Topic.GAUGES, gauge, null, settings)));
      history.forEach(
          gauge,
          log,
          (time, assessment) -> {
            if (survives(gauge, time)) {
              add(
                  Part.HISTORY,
                  "",
                  ExportEntry.of(Topic.ASSESSMENT_HISTORY, gauge, time, assessment));
            }
          });
    }

    private boolean survives(String gauge, Instant time) {
      Arrival erasure = erasures.get(gauge);
      return erasure == null || time.isAfter(time(erasure));
    }

    private <T> void readable(Topic topic, Class<T> type, BiConsumer<T, Arrival> visitor) {
      log.forEach(
          topic,
          Instant.EPOCH,
          message -> {
            if (message.value() != null) {
              usable(
                  () ->
                      visitor.accept(
                          MessageValues.read(message.value(), type), TopicLog.arrival(message)));
            }
          });
    }

    private void add(Part part, String order, ExportEntry entry) {
      sorted.put(key(entry.key(), part, order) + hex(count++), Json.write(entry));
    }
  }

  private static void usable(Runnable step) {
    try {
      step.run();
    } catch (BadInputException e) {
      LOG.debug("passed over a message that the services have set aside", e);
    }
  }

  private static String key(String id, Part part, String order) {
    return (part == Part.BASIN ? "1" : "0") + id + '\0' + part.rank + order;
  }

  /** Text that sorts as arrivals do. */
  private static String order(Arrival arrival) {
    return hex(arrival.appendTime()) + hex(arrival.partition()) + hex(arrival.offset());
  }

  private static String hex(long number) {
    return HexFormat.of().toHexDigits(number ^ Long.MIN_VALUE);
  }

  private static Instant time(Arrival arrival) {
    return Instant.ofEpochMilli(arrival.appendTime());
  }
}
