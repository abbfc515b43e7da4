package org.freshet.gateway.deadletter;

import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.processor.api.RecordMetadata;
import org.freshet.gateway.view.Indexer;
import org.freshet.messages.DeadLetter;
import org.freshet.messages.Topic;
import org.freshet.messages.reading.Arrival;
import org.freshet.messaging.Cluster;
import org.freshet.messaging.MessageValues;

/** Notes each dead letter under its message and service, so that a repeated report counts once. */
@Singleton
final class LetterIndexer implements Indexer {
  private static final Pattern TOPIC_NAME = Pattern.compile("[\\w.-]{1,249}");

  private final String prefix;

  LetterIndexer(Cluster cluster) {
    prefix = cluster.topics().prefix();
  }

  @Override
  public Topic topic() {
    return Topic.DEAD_LETTERS;
  }

  @Override
  public Optional<Entry> entry(Record<String, byte[]> message, RecordMetadata place) {
    if (message.value() == null) {
      return Optional.empty();
    }
    DeadLetter letter = MessageValues.read(message.value(), DeadLetter.class);
    // A result that Kafka refused has no place of its own, and goes by that of its report.
    boolean placed =
        letter.partition() >= 0
            && letter.offset() >= 0
            && TOPIC_NAME.matcher(letter.topic()).matches();
    String id =
        placed
            ? id(letter.topic(), letter.partition(), letter.offset())
            : id(place.topic(), place.partition(), place.offset());
    DeadLetter brief =
        DeadLetter.of(
            letter.service(),
            letter.topic(),
            letter.partition(),
            letter.offset(),
            letter.key(),
            null,
            letter.reason());
    Arrival report = new Arrival(message.timestamp(), place.partition(), place.offset());
    return Optional.of(new Entry(id + "|" + letter.service(), new LetterNote(id, report, brief)));
  }

  private String id(String topic, int partition, long offset) {
    String name = topic.startsWith(prefix) ? topic.substring(prefix.length()) : topic;
    return LetterNote.id(name, partition, offset);
  }
}
