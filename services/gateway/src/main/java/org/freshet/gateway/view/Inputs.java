package org.freshet.gateway.view;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.header.Header;
import org.freshet.messages.Topic;
import org.freshet.messaging.Publisher;
import org.freshet.statistics.BadInputException;
import org.jspecify.annotations.Nullable;

/** Writes what users give to the input topics. A call that returns has been kept by Kafka. */
@Singleton
public final class Inputs {
  /** How long a request waits for its own effect to come back through Kafka. */
  public static final Duration ROUND_TRIP = Duration.ofSeconds(3);

  private static final int LOOK_MILLIS = 100;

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
    return confirmed(publisher.send(topic, key, message));
  }

  /** Starts to add a message that is JSON already. Running the result waits until Kafka has it. */
  public Runnable begin(Topic topic, String key, byte[] value, List<Header> headers) {
    CompletableFuture<RecordMetadata> sent = publisher.sendBytes(topic, key, value, headers);
    return () -> confirmed(sent);
  }

  /** Waits for Kafka's answer to a write, but no longer than Kafka is known to be there. */
  private RecordMetadata confirmed(CompletableFuture<RecordMetadata> sent) {
    String unconfirmed = "Kafka did not confirm the write; it is safe to send it again";
    try {
      while (true) {
        try {
          return sent.get(LOOK_MILLIS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
          if (!view.connected()) {
            throw new Unavailable(unconfirmed, e);
          }
        }
      }
    } catch (ExecutionException e) {
      throw e.getCause() instanceof BadInputException refusal
          ? refusal
          : new Unavailable(unconfirmed, e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Unavailable(unconfirmed, e);
    }
  }
}
