package org.freshet.messaging.streams;

import java.util.Map;
import org.apache.kafka.streams.Topology;
import org.freshet.messaging.TopicNames;

/** A Kafka Streams application. Each bean of this type is started, watched and measured. */
public interface StreamsService {
  /** Names the consumer group, the state folder and the internal topics, so it never changes. */
  String name();

  Topology topology(TopicNames topics);

  /** Streams settings that differ from Freshet's. */
  default Map<String, String> settings() {
    return Map.of();
  }
}
