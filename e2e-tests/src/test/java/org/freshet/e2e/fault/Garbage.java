package org.freshet.e2e.fault;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.freshet.e2e.SyntheticRecord;
import org.freshet.messages.Json;
import org.freshet.messages.Topic;

/** Bad messages for every topic, under the keys of real results. */
final class Garbage {
  private static final LocalDate PAST_DAY = SyntheticRecord.FIRST_DAY.plusDays(10);

  private Garbage() {}

  /** Whether a service reads the topic, and so must set its garbage aside. */
  static boolean isRead(Topic topic) {
    return topic != Topic.BASIN_MODELS;
  }

  /** Whether compaction would leave a service the garbage in place of the last good message. */
  static boolean isMended(Topic topic) {
    return isRead(topic)
        && (topic.retention() == Topic.Retention.SNAPSHOTS
            || topic.retention() == Topic.Retention.INPUT_TABLE);
  }

  /** Writes them all, tells the tail where they are, and gives their number. */
  static int plant(String address, TopicTail tail, String gauge) {
    Random random = new Random(1);
    List<Future<RecordMetadata>> sent = new ArrayList<>();
    try (KafkaProducer<String, byte[]> producer =
        new KafkaProducer<>(
            // The broker limits a message as it is compressed, so far larger ones get past it.
            Map.of(
                "bootstrap.servers",
                address,
                "compression.type",
                "lz4",
                "max.request.size",
                16 << 20),
            new StringSerializer(),
            new ByteArraySerializer())) {
      for (Topic topic : Topic.values()) {
        String key = tail.firstKey(topic) == null ? gauge : tail.firstKey(topic);
        String name = TopicTail.name(topic);
        for (byte[] value : values(lookalike(topic, tail.latest(topic, key), gauge), random)) {
          sent.add(producer.send(new ProducerRecord<>(name, key, value)));
        }
        sent.add(producer.send(new ProducerRecord<>(name, "k".repeat(900_000), text("{"))));
      }
      for (Future<RecordMetadata> future : sent) {
        RecordMetadata at = future.get();
        tail.planted(new TopicTail.Place(at.topic(), at.partition(), at.offset()));
      }
    } catch (ExecutionException | InterruptedException e) {
      throw new IllegalStateException("Kafka did not take the garbage", e);
    }
    return sent.size();
  }

  /** A message of the topic that would do harm if any of it were used. */
  private static ObjectNode lookalike(Topic topic, byte[] real, String gauge) {
    if (topic == Topic.READINGS || real == null) {
      return Json.mapper()
          .createObjectNode()
          .put("gauge", gauge)
          .put("time", PAST_DAY.toString())
          .put("discharge", 999);
    }
    ObjectNode message = Json.read(real, ObjectNode.class).put("fingerprint", "garbage");
    message.remove("schema");
    return topic == Topic.GAUGES ? message.set("settings", message.objectNode()) : message;
  }

  private static List<byte[]> values(ObjectNode lookalike, Random random) {
    byte[] whole = Json.write(lookalike.deepCopy().put("schema", 1));
    return List.of(
        // The number comes last, after all that a hasty reader would already have used.
        Json.write(lookalike.deepCopy().put("schema", 99)),
        Json.write(lookalike.deepCopy().put("schema", 0)),
        Json.write(lookalike.deepCopy().put("schema", 1).put("padding", " ".repeat(6 << 20))),
        Arrays.copyOf(whole, whole.length - 1),
        text("{}"),
        text("null"),
        text("[".repeat(5_000)),
        new byte[0],
        noise(590_000, random),
        noise(1_000_000, random));
  }

  private static byte[] text(String text) {
    return text.getBytes(UTF_8);
  }

  private static byte[] noise(int length, Random random) {
    byte[] noise = new byte[length];
    random.nextBytes(noise);
    return noise;
  }
}
