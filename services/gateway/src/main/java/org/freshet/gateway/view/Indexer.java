package org.freshet.gateway.view;

import java.util.Optional;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.processor.api.RecordMetadata;
import org.freshet.messages.Topic;

/**
 * What the view keeps of a topic on which every message counts, and not just each key's last. The
 * view runs every bean of this type, and {@link View#scan} reads the entries.
 */
public interface Indexer {
  /** A note of one message, under a key that sorts it among the others. */
  record Entry(String key, Object note) {}

  Topic topic();

  /** The entry of a message. A {@code BadInputException} sets the message aside. */
  Optional<Entry> entry(Record<String, byte[]> message, RecordMetadata place);
}
