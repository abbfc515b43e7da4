package org.freshet.gateway.view;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.freshet.messages.Topic;
import org.freshet.messaging.Publisher;
import org.freshet.statistics.BadInputException;
import org.jspecify.annotations.Nullable;

/** Writes what users give to the input topics. A call that returns has been kept by Kafka. */
@Singleton
public final class Inputs {
  /** How long a request waits for its own effect to come back through Kafka. */
  public static final Duration ROUND_TRIP = Duration.ofSeconds(3);

  private final Publisher publisher;
  private final View view;

  Inputs(Publisher publisher, View view) {
    this.publisher = publisher;
    this.view = view;
  }

  /** Sets a key, or with null deletes it, and waits for the view to show that. */
  public <T> void set(Table<T> table, String key, @Nullable T message) {
    append(table.topic(), key, message);
    view.await(() -> table.get(key).equals(Optional.ofNullable(message)), ROUND_TRIP);
  }

  /** Adds a message to a topic. */
  public RecordMetadata append(Topic topic, String key, @Nullable Object message) {
    CompletableFuture<RecordMetadata> sent = publisher.send(topic, key, message);
    try {
      return sent.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof RecordTooLargeException) {
        throw new BadInputException("this is over the 1 MB that one Kafka message holds", e);
      }
      throw new Unavailable("Kafka did not confirm the write; it is safe to send it again", e);
    }
  }
}
