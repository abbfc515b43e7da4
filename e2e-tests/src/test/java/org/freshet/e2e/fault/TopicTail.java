package org.freshet.e2e.fault;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.freshet.messages.DeadLetter;
import org.freshet.messages.Json;
import org.freshet.messages.Topic;
import org.freshet.messages.live.Alert;
import org.freshet.messages.risk.Assessment;

/** What Freshet has committed to its topics, apart from the garbage that was planted there. */
final class TopicTail implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(10);

  /** Where a message stands. */
  record Place(String topic, int partition, long offset) {}

  private final KafkaConsumer<String, byte[]> consumer;
  private final Map<String, Topic> topics = new HashMap<>();
  private final Set<Place> planted = new HashSet<>();
  private final Map<Topic, Map<String, byte[]>> latest = new EnumMap<>(Topic.class);

  /** Each message on {@code alerts}, in order. */
  final List<Alert> alerts = new ArrayList<>();

  /** The gauge and fingerprint of each message on {@code assessment-history}, in order. */
  final List<String> history = new ArrayList<>();

  final Set<Place> setAside = new HashSet<>();

  /** Each topic and key of a result whose last message is garbage, which compaction would keep. */
  final Set<String> buried = new TreeSet<>();

  TopicTail(String address, int partitions) {
    consumer =
        new KafkaConsumer<>(
            Map.of(
                "bootstrap.servers",
                address,
                "isolation.level",
                "read_committed",
                "auto.offset.reset",
                "earliest",
                "fetch.max.wait.ms",
                100),
            new StringDeserializer(),
            new ByteArrayDeserializer());
    List<TopicPartition> all = new ArrayList<>();
    for (Topic topic : Topic.values()) {
      topics.put(name(topic), topic);
      latest.put(topic, new HashMap<>());
      for (int partition = 0; partition < partitions; partition++) {
        all.add(new TopicPartition(name(topic), partition));
      }
    }
    consumer.assign(all);
  }

  static String name(Topic topic) {
    return "freshet." + topic.id();
  }

  void planted(Place place) {
    planted.add(place);
  }

  /** The last message under a key, or null. */
  byte[] latest(Topic topic, String key) {
    return latest.get(topic).get(key);
  }

  /** The least key of a topic that has a message, or else null. */
  String firstKey(Topic topic) {
    return latest.get(topic).keySet().stream().sorted().findFirst().orElse(null);
  }

  /** Reads on, and tells whether the message under a key is no longer this one. */
  boolean changed(Topic topic, String key, byte[] before) {
    poll();
    return !Arrays.equals(latest(topic, key), before);
  }

  /** Reads all that is committed, and tells whether Kafka let it. */
  boolean readToEnd() {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    try {
      Map<TopicPartition, Long> ends = consumer.endOffsets(consumer.assignment(), PATIENCE);
      while (System.nanoTime() - deadline < 0) {
        ends.entrySet()
            .removeIf(end -> consumer.position(end.getKey(), PATIENCE) >= end.getValue());
        if (ends.isEmpty()) {
          return true;
        }
        poll();
      }
      return false;
    } catch (TimeoutException e) {
      return false;
    }
  }

  private void poll() {
    consumer.poll(Duration.ofMillis(30)).forEach(this::take);
  }

  private void take(ConsumerRecord<String, byte[]> record) {
    Topic topic = topics.get(record.topic());
    String slot = topic.id() + " " + record.key();
    if (planted.contains(new Place(record.topic(), record.partition(), record.offset()))) {
      if (latest(topic, record.key()) != null && Garbage.isMended(topic)) {
        buried.add(slot);
      }
      return;
    }
    buried.remove(slot);
    if (record.value() == null) {
      latest.get(topic).remove(record.key());
      return;
    }
    latest.get(topic).put(String.valueOf(record.key()), record.value());
    if (topic == Topic.ALERTS) {
      alerts.add(Json.read(record.value(), Alert.class));
    } else if (topic == Topic.ASSESSMENT_HISTORY) {
      history.add(record.key() + " " + Json.read(record.value(), Assessment.class).fingerprint());
    } else if (topic == Topic.DEAD_LETTERS) {
      DeadLetter letter = Json.read(record.value(), DeadLetter.class);
      setAside.add(new Place(letter.topic(), letter.partition(), letter.offset()));
    }
  }

  /** The places that were planted on, but not set aside by a service that reads them. */
  List<Place> overlooked() {
    return planted.stream()
        .filter(place -> Garbage.isRead(topics.get(place.topic())) && !setAside.contains(place))
        .toList();
  }

  /** The places that were set aside, though nothing was planted there. */
  List<Place> wronglySetAside() {
    return setAside.stream().filter(place -> !planted.contains(place)).toList();
  }

  @Override
  public void close() {
    consumer.close();
  }
}
