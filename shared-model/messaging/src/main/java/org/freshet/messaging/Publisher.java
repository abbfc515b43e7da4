package org.freshet.messaging;

import io.micrometer.core.instrument.MeterRegistry;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.apache.kafka.common.errors.RetriableException;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.freshet.messages.DeadLetter;
import org.freshet.messages.Topic;
import org.freshet.statistics.BadInputException;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Writes messages to topics. A message counts as sent once every in-sync replica has it. */
@Singleton
public final class Publisher implements Outbox {
  private static final Logger LOG = Logger.getLogger(Publisher.class);

  private final Producer<String, byte[]> producer;
  private final TopicNames topics;
  private final MeterRegistry meters;

  Publisher(Cluster cluster, MeterRegistry meters) {
    Map<String, Object> config = cluster.clientSettings();
    config.put(ProducerConfig.ACKS_CONFIG, "all");
    config.put(ProducerConfig.COMPRESSION_TYPE_CONFIG, "lz4");
    config.put(ProducerConfig.LINGER_MS_CONFIG, 1);
    config.put(ProducerConfig.MAX_BLOCK_MS_CONFIG, 5_000);
    config.put(ProducerConfig.REQUEST_TIMEOUT_MS_CONFIG, 8_000);
    config.put(ProducerConfig.DELIVERY_TIMEOUT_MS_CONFIG, 10_000);
    this.producer = new KafkaProducer<>(config, new StringSerializer(), new ByteArraySerializer());
    this.topics = cluster.topics();
    this.meters = meters;
  }

  /**
   * Sends a message, or with null deletes the key. With Kafka away it fails in ten seconds. One
   * that is too large is bad input.
   */
  public CompletableFuture<RecordMetadata> send(Topic topic, String key, @Nullable Object message) {
    return sendBytes(topic, key, message == null ? null : MessageValues.write(message), List.of());
  }

  /** As {@link #send}, for a message that is JSON already. */
  public CompletableFuture<RecordMetadata> sendBytes(
      Topic topic, String key, byte @Nullable [] value, List<Header> headers) {
    CompletableFuture<RecordMetadata> sent = new CompletableFuture<>();
    var unused =
        producer.send(
            new ProducerRecord<>(topics.of(topic), null, key, value, headers),
            (metadata, failure) -> {
              if (failure == null) {
                sent.complete(metadata);
              } else if (failure instanceof RecordTooLargeException) {
                sent.completeExceptionally(
                    new BadInputException(
                        "the message is larger than " + topics.of(topic) + " takes", failure));
              } else {
                sent.completeExceptionally(failure);
              }
            });
    return sent;
  }

  /** As {@link #send}, but waits, through an outage of any length. */
  @Override
  public void deliver(Topic topic, String key, @Nullable Object message) {
    while (true) {
      try {
        send(topic, key, message).get();
        return;
      } catch (InterruptedException e) {
        throw new InterruptException(e);
      } catch (ExecutionException e) {
        if (e.getCause() instanceof BadInputException refusal) {
          throw refusal;
        }
        if (!(e.getCause() instanceof RetriableException)) {
          throw e.getCause() instanceof KafkaException kafka ? kafka : new KafkaException(e);
        }
        LOG.warnf("Kafka has not taken a message for %s; trying again", topics.of(topic));
      }
    }
  }

  /** Sets a message aside, counts it and logs its reason. */
  @Override
  public void deadLetter(DeadLetter letter) {
    LOG.warnf(
        "%s set aside %s-%d@%d: %s",
        letter.service(), letter.topic(), letter.partition(), letter.offset(), letter.reason());
    deliver(Topic.DEAD_LETTERS, letter.service(), letter);
    meters.counter("freshet.dead.letters", "service", letter.service()).increment();
  }

  @PreDestroy
  void close() {
    producer.close(Duration.ofSeconds(2));
  }
}
