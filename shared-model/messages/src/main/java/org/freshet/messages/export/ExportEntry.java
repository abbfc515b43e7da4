package org.freshet.messages.export;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.freshet.messages.GaugeId;
import org.freshet.messages.Json;
import org.freshet.messages.Topic;
import org.freshet.messages.catalogue.MessageTypes;
import org.freshet.statistics.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * One message in an export.
 *
 * @param topic the topic's name without its prefix
 * @param key the id of the gauge or basin
 * @param time when a reading, forecast or assessment first reached Kafka; null for the others
 */
public record ExportEntry(
    String topic,
    String key,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Instant time,
    JsonNode message) {
  private static final List<Topic> TIMED =
      List.of(Topic.READINGS, Topic.FORECASTS, Topic.ASSESSMENT_HISTORY);
  private static final List<Topic> UNTIMED = List.of(Topic.GAUGES, Topic.ALERTS, Topic.BASINS);

  public ExportEntry {
    GaugeId.check(key);
    if (TIMED.contains(named(topic)) && (time == null || time.isBefore(Instant.EPOCH))) {
      throw new BadInputException("time: a message of " + topic + " needs one, after 1970");
    }
  }

  public static ExportEntry of(Topic topic, String key, @Nullable Instant time, Object message) {
    return new ExportEntry(topic.id(), key, time, Json.mapper().valueToTree(message));
  }

  private static Topic named(String id) {
    return Stream.concat(TIMED.stream(), UNTIMED.stream())
        .filter(topic -> topic.id().equals(id))
        .findFirst()
        .orElseThrow(() -> new BadInputException("topic: an export holds nothing of '" + id + "'"));
  }

  public Topic kind() {
    return named(topic);
  }

  /** The time of an entry whose topic has one. */
  public Instant arrived() {
    return requireNonNull(time, topic);
  }

  /** Whether this is the deletion of a gauge. */
  public boolean erases() {
    return kind() == Topic.READINGS && message.path("erase").booleanValue();
  }

  /** How many readings it holds. */
  public int readings() {
    return kind() == Topic.READINGS ? message.path("readings").size() : 0;
  }

  public <T> T as(Class<T> type) {
    return Json.read(message, type);
  }

  /** Refuses a message that a service would set aside, or that is of another gauge than the key. */
  public void check() {
    as(MessageTypes.of(kind()));
    if (kind() != Topic.BASINS && !key.equals(message.path("gauge").textValue())) {
      throw new BadInputException("the message is not of gauge '" + key + "', as its key says");
    }
  }
}
