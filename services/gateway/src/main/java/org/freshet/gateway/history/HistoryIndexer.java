package org.freshet.gateway.history;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.processor.api.RecordMetadata;
import org.freshet.gateway.view.Indexer;
import org.freshet.messages.GaugeId;
import org.freshet.messages.Topic;
import org.freshet.messages.reading.Arrival;
import org.freshet.messages.risk.Assessment;
import org.freshet.messaging.FirstArrival;
import org.freshet.messaging.MessageValues;

/** Notes each assessment under its gauge, so that a request reads that gauge's notes alone. */
@Singleton
final class HistoryIndexer implements Indexer {
  @Override
  public Topic topic() {
    return Topic.ASSESSMENT_HISTORY;
  }

  @Override
  public Optional<Entry> entry(Record<String, byte[]> message, RecordMetadata place) {
    String gauge = GaugeId.check(Objects.requireNonNullElse(message.key(), ""));
    Belief belief = null;
    if (message.value() != null) {
      Assessment assessment = MessageValues.read(message.value(), Assessment.class);
      MessageValues.keyOf(gauge, assessment);
      belief = Belief.of(assessment);
    }
    Arrival first =
        FirstArrival.of(
            message.headers(), new Arrival(message.timestamp(), place.partition(), place.offset()));
    return Optional.of(
        new Entry(
            String.format(Locale.ROOT, "%s|%010d|%019d", gauge, place.partition(), place.offset()),
            new HistoryNote(
                place.partition(),
                place.offset(),
                Instant.ofEpochMilli(first.appendTime()),
                first.imported(),
                belief)));
  }
}
