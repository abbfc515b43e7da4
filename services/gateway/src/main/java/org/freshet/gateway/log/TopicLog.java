package org.freshet.gateway.log;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndTimestamp;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TimeoutException;
import org.freshet.messages.Topic;
import org.freshet.messages.reading.Arrival;
import org.freshet.messaging.FirstArrival;
import org.freshet.messaging.TopicNames;

/** Reads committed messages straight from Kafka. */
public final class TopicLog {
  /** How long Kafka may take to bring the next message. */
  static final Duration PATIENCE = Duration.ofSeconds(10);

  private static final Duration POLL = Duration.ofMillis(50);

  private final KafkaConsumer<String, byte[]> consumer;
  private final TopicNames names;

  TopicLog(KafkaConsumer<String, byte[]> consumer, TopicNames names) {
    this.consumer = consumer;
    this.names = names;
  }

  /** Where a message stands among the revisions, which may be before its place in the log. */
  public static Arrival arrival(ConsumerRecord<?, ?> message) {
    return FirstArrival.of(message.headers(), place(message));
  }

  /** Where a message stands in the log. */
  public static Arrival place(ConsumerRecord<?, ?> message) {
    return new Arrival(message.timestamp(), message.partition(), message.offset());
  }

  /** Visits the messages from a time up to the present end, one partition after another. */
  public void forEach(
      Topic topic, Instant since, Consumer<ConsumerRecord<String, byte[]>> visitor) {
    List<TopicPartition> partitions = partitions(topic);
    Map<TopicPartition, Long> ends = consumer.endOffsets(partitions);
    Map<TopicPartition, OffsetAndTimestamp> starts =
        consumer.offsetsForTimes(
            partitions.stream()
                .collect(Collectors.toMap(each -> each, each -> since.toEpochMilli())));
    for (TopicPartition partition : partitions) {
      OffsetAndTimestamp start = starts.get(partition);
      if (start != null) {
        read(partition, start.offset(), requireNonNull(ends.get(partition)), visitor);
      }
    }
  }

  /** The message at a place, unless there never was one or it has been compacted away. */
  public Optional<ConsumerRecord<String, byte[]>> at(Topic topic, int number, long offset) {
    TopicPartition partition = new TopicPartition(names.of(topic), number);
    if (offset < 0 || !partitions(topic).contains(partition)) {
      return Optional.empty();
    }
    long end = requireNonNull(consumer.endOffsets(List.of(partition)).get(partition));
    List<ConsumerRecord<String, byte[]>> found = new ArrayList<>();
    read(partition, offset, Math.min(offset + 1, end), found::add);
    return found.stream().findFirst();
  }

  private List<TopicPartition> partitions(Topic topic) {
    return consumer.partitionsFor(names.of(topic)).stream()
        .map(each -> new TopicPartition(each.topic(), each.partition()))
        .toList();
  }

  private void read(
      TopicPartition partition,
      long from,
      long end,
      Consumer<ConsumerRecord<String, byte[]>> visitor) {
    consumer.assign(List.of(partition));
    consumer.seek(partition, from);
    long position = from;
    long advanced = System.nanoTime();
    while (position < end) {
      for (ConsumerRecord<String, byte[]> message : consumer.poll(POLL)) {
        if (message.offset() < end) {
          visitor.accept(message);
        }
      }
      if (consumer.position(partition) > position) {
        position = consumer.position(partition);
        advanced = System.nanoTime();
      } else if (System.nanoTime() - advanced > PATIENCE.toNanos()) {
        throw new TimeoutException("nothing came from " + partition);
      }
    }
  }
}
