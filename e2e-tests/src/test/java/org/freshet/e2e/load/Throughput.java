package org.freshet.e2e.load;

import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;

/**
 * Feeds gauges synthetic 15-minute readings as JSON, straight into Kafka. A round is timed from its
 * first message until ingest has committed, for every gauge, a status that holds its last reading.
 */
public final class Throughput implements AutoCloseable {
  private static final Instant FIRST = Instant.parse("2000-10-01T00:00:00Z");
  private static final int STEP_SECONDS = 900;
  private static final Duration PATIENCE = Duration.ofMinutes(10);

  private final KafkaProducer<String, String> producer;
  private final KafkaConsumer<String, String> statuses;
  private final String prefix;
  private final int gauges;
  private int sent;

  /** Works on gauges whose ids start with a prefix. */
  public Throughput(String kafka, String prefix, int gauges) {
    this.prefix = prefix;
    this.gauges = gauges;
    producer =
        new KafkaProducer<>(
            Map.of("bootstrap.servers", kafka, "compression.type", "lz4", "batch.size", 1 << 17),
            new StringSerializer(),
            new StringSerializer());
    statuses =
        new KafkaConsumer<>(
            Map.of("bootstrap.servers", kafka, "isolation.level", "read_committed"),
            new StringDeserializer(),
            new StringDeserializer());
    List<TopicPartition> partitions =
        statuses.partitionsFor("freshet.flood-status").stream()
            .map(partition -> new TopicPartition(partition.topic(), partition.partition()))
            .toList();
    statuses.assign(partitions);
    partitions.forEach(statuses::position);
  }

  /** Sends each gauge so many messages of so many readings, and gives the readings a second. */
  public double round(int messages, int readingsEach) {
    long start = System.nanoTime();
    for (int message = 0; message < messages; message++, sent += readingsEach) {
      String readings = readingsEach == 1 ? fields(sent) : batch(sent, readingsEach);
      for (int gauge = 0; gauge < gauges; gauge++) {
        String id = prefix + gauge;
        producer.send(
            new ProducerRecord<>(
                "freshet.readings", id, "{\"gauge\":\"" + id + "\"," + readings + "}"));
      }
    }
    producer.flush();
    awaitNewest(time(sent - 1), start + PATIENCE.toNanos());
    return 1e9 * messages * readingsEach * gauges / (System.nanoTime() - start);
  }

  private void awaitNewest(Instant last, long deadline) {
    String newest = "\"newest\":{\"time\":\"" + last + "\"";
    Set<String> done = new HashSet<>();
    while (done.size() < gauges) {
      if (System.nanoTime() > deadline) {
        throw new IllegalStateException("only " + done.size() + " gauges caught up in " + PATIENCE);
      }
      for (ConsumerRecord<String, String> status : statuses.poll(Duration.ofMillis(100))) {
        if (status.key().startsWith(prefix) && status.value().contains(newest)) {
          done.add(status.key());
        }
      }
    }
  }

  private static String batch(int first, int count) {
    StringJoiner readings = new StringJoiner("},{", "\"readings\":[{", "}]");
    for (int i = first; i < first + count; i++) {
      readings.add(fields(i));
    }
    return readings.toString();
  }

  /** A steady flow with a daily swing, and a flood every hundred days. */
  private static String fields(int reading) {
    double days = reading / 96.0;
    double flow = 20 + Math.sin(2 * Math.PI * days) + 200 * Math.exp(-Math.abs(days % 100 - 50));
    return "\"time\":\"" + time(reading) + "\",\"discharge\":" + Math.round(1e3 * flow) / 1e3;
  }

  private static Instant time(int reading) {
    return FIRST.plusSeconds((long) STEP_SECONDS * reading);
  }

  @Override
  public void close() {
    producer.close();
    statuses.close();
  }
}
