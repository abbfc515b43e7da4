package org.freshet.gateway.deadletter;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.freshet.gateway.gauge.Gauges;
import org.freshet.gateway.limit.Limits;
import org.freshet.gateway.log.TopicLog;
import org.freshet.gateway.view.Inputs;
import org.freshet.gateway.view.View;
import org.freshet.messages.ClosedLetter;
import org.freshet.messages.Topic;
import org.freshet.messages.catalogue.MessageTypes;
import org.freshet.messages.reading.Arrival;
import org.freshet.messages.reading.Forecast;
import org.freshet.messages.reading.Horizon;
import org.freshet.messages.reading.ReadingBatch;
import org.freshet.messages.settings.Gauge;
import org.freshet.messaging.Cluster;
import org.freshet.messaging.FirstArrival;
import org.freshet.messaging.MessageValues;
import org.freshet.messaging.TopicNames;
import org.freshet.statistics.BadInputException;

/**
 * Sends a dead letter's message again, so that it overwrites nothing newer. Readings and forecasts
 * take their first place in the order of revisions. A setting or result is refused once a later one
 * has come.
 */
@Singleton
final class Resending {
  private final Letters letters;
  private final View view;
  private final Inputs inputs;
  private final TopicNames names;
  private final Gauges gauges;
  private final OptionalInt daysAhead;

  Resending(
      Letters letters, View view, Inputs inputs, Cluster cluster, Gauges gauges, Limits limits) {
    this.gauges = gauges;
    this.daysAhead = limits.daysAhead();
    this.letters = letters;
    this.view = view;
    this.inputs = inputs;
    this.names = cluster.topics();
  }

  /**
   * Sends the message and closes the letter.
   *
   * @param corrected what to send in the message's place
   * @return what the user should know of it
   * @throws BadInputException with the reason why it cannot be sent
   */
  String send(Letter letter, Optional<byte[]> corrected, TopicLog log) {
    if (!letter.open()) {
      throw new BadInputException("it has been " + letter.state() + " already");
    }
    Topic topic = topic(letter);
    if (corrected.isPresent() && topic.retention() == Topic.Retention.SNAPSHOTS) {
      throw new BadInputException("a result cannot be corrected by hand; discard the letter");
    }
    byte[] value =
        corrected
            .or(() -> letters.copy(letter, log))
            .orElseThrow(
                () ->
                    new BadInputException(
                        "the letter has no copy of its message, which was empty or over 600 kB; send a corrected message, or discard the letter"));
    Object message = read(value, topic, corrected.isPresent());
    Arrival first =
        log.at(topic, letter.partition(), letter.offset())
            .map(Resending::firstArrival)
            .orElseThrow(
                () ->
                    new BadInputException(
                        "its message has been replaced by a later one, or was never on its topic"));
    Optional<String> gauge = inputGauge(message);
    String key =
        gauge
            .or(() -> Optional.ofNullable(letter.key()))
            .orElseThrow(() -> new BadInputException("its message has no key"));
    gauge.ifPresent(gauges::admit);
    if (message instanceof ReadingBatch batch) {
      Horizon.after(Instant.now(), daysAhead).check(batch.readings());
    }
    boolean ordered = topic.retention() == Topic.Retention.INPUT_LOG;
    if (ordered) {
      refuseDeleted(key, first);
    } else {
      refuseReplaced(topic, key, first, log);
    }
    inputs
        .begin(topic, key, value, ordered ? List.of(FirstArrival.resent(first)) : List.of())
        .run();
    letters.close(letter, ClosedLetter.Outcome.RESENT);
    return ordered
        ? "sent as of "
            + Instant.ofEpochMilli(first.appendTime())
            + ", so whatever has revised it since still holds"
        : "sent";
  }

  private Topic topic(Letter letter) {
    Topic topic =
        Arrays.stream(Topic.values())
            .filter(each -> names.of(each).equals(letter.topic()))
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInputException(
                        "it was on a service's internal topic; send the gauge's input anew, and discard the letter"));
    if (letter.partition() < 0) {
      throw new BadInputException("it is a result that Kafka refused; discard the letter");
    }
    if (topic.retention() == Topic.Retention.HISTORY || topic == Topic.DELETIONS) {
      throw new BadInputException(
          topic.id() + " records what happened, and takes nothing twice; discard the letter");
    }
    return topic;
  }

  private static Object read(byte[] value, Topic topic, boolean corrected) {
    try {
      return MessageValues.read(value, MessageTypes.of(topic));
    } catch (BadInputException e) {
      String subject =
          corrected ? "the corrected message cannot be read" : "it still cannot be read";
      throw new BadInputException(subject + ": " + e.getMessage(), e);
    }
  }

  private static Arrival firstArrival(ConsumerRecord<String, byte[]> original) {
    try {
      return TopicLog.arrival(original);
    } catch (BadInputException badHeader) {
      return TopicLog.place(original);
    }
  }

  /** The gauge of an input, which every service goes by whatever the message's key. */
  private static Optional<String> inputGauge(Object message) {
    if (message instanceof ReadingBatch readings) {
      return Optional.of(readings.gauge());
    }
    if (message instanceof Forecast forecast) {
      return Optional.of(forecast.gauge());
    }
    return message instanceof Gauge gauge ? Optional.of(gauge.gauge()) : Optional.empty();
  }

  private void refuseDeleted(String gauge, Arrival first) {
    Instant sent = Instant.ofEpochMilli(first.appendTime());
    if (view.deletions.get(gauge).filter(deletion -> deletion.voids(sent)).isPresent()) {
      throw new BadInputException("gauge '" + gauge + "' has been deleted since");
    }
  }

  private static void refuseReplaced(Topic topic, String key, Arrival first, TopicLog log) {
    log.forEach(
        topic,
        Instant.ofEpochMilli(first.appendTime()),
        later -> {
          if (TopicLog.place(later).compareTo(first) > 0 && replaces(later, topic, key)) {
            throw new BadInputException(
                "a message of "
                    + Instant.ofEpochMilli(later.timestamp())
                    + " has replaced it for '"
                    + key
                    + "', and would be overwritten; discard the letter");
          }
        });
  }

  private static boolean replaces(ConsumerRecord<String, byte[]> later, Topic topic, String key) {
    boolean sameKey = key.equals(later.key());
    if (later.value() == null || (!sameKey && topic != Topic.GAUGES)) {
      return sameKey;
    }
    try {
      return inputGauge(MessageValues.read(later.value(), MessageTypes.of(topic)))
          .map(key::equals)
          .orElse(true);
    } catch (BadInputException garbage) {
      return false;
    }
  }
}
