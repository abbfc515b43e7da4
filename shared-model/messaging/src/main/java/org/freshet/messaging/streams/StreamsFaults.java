package org.freshet.messaging.streams;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.errors.DeserializationExceptionHandler;
import org.apache.kafka.streams.errors.ErrorHandlerContext;
import org.apache.kafka.streams.errors.ProcessingExceptionHandler;
import org.apache.kafka.streams.processor.api.Record;
import org.freshet.messages.DeadLetter;
import org.freshet.messages.Topic;
import org.freshet.messaging.Reasons;
import org.jspecify.annotations.Nullable;

/**
 * Sets aside a record that a topology cannot read or process, and goes on. A failure of Kafka or of
 * the disk is not the record's fault: it aborts the transaction, and the record is tried again.
 * Streams makes this class by reflection.
 */
public final class StreamsFaults
    implements DeserializationExceptionHandler, ProcessingExceptionHandler {
  private static final String DESTINATION = "freshet.dead.letter.destination";

  private record Destination(String service, Consumer<DeadLetter> letters) {}

  private @Nullable Destination destination;

  /** For Streams. */
  public StreamsFaults() {}

  /** The Streams settings that send a service's dead letters to a consumer. */
  public static Map<String, Object> settings(String service, Consumer<DeadLetter> letters) {
    return Map.of(
        StreamsConfig.DESERIALIZATION_EXCEPTION_HANDLER_CLASS_CONFIG,
        StreamsFaults.class,
        StreamsConfig.PROCESSING_EXCEPTION_HANDLER_CLASS_CONFIG,
        StreamsFaults.class,
        DESTINATION,
        new Destination(service, letters));
  }

  @Override
  public void configure(Map<String, ?> config) {
    destination = (Destination) config.get(DESTINATION);
  }

  @Override
  public DeserializationHandlerResponse handle(
      ErrorHandlerContext context, ConsumerRecord<byte[], byte[]> record, Exception failure) {
    setAside(context, record.key(), record.value(), failure);
    return DeserializationHandlerResponse.CONTINUE;
  }

  @Override
  public ProcessingHandlerResponse handle(
      ErrorHandlerContext context, Record<?, ?> record, Exception failure) {
    if (failure instanceof KafkaException) {
      return ProcessingHandlerResponse.FAIL;
    }
    setAside(context, context.sourceRawKey(), context.sourceRawValue(), failure);
    return ProcessingHandlerResponse.CONTINUE;
  }

  /** Reports a result that cannot be written. It has no place, so it cannot be sent again. */
  static void unwritten(Map<String, ?> config, Topic topic, String key, Exception failure) {
    Destination to = (Destination) Objects.requireNonNull(config.get(DESTINATION), DESTINATION);
    to.letters()
        .accept(DeadLetter.of(to.service(), topic.id(), -1, -1, key, null, Reasons.of(failure)));
  }

  private void setAside(
      ErrorHandlerContext context,
      byte @Nullable [] key,
      byte @Nullable [] value,
      Exception failure) {
    Destination to = Objects.requireNonNull(destination, "made without StreamsFaults.settings");
    to.letters()
        .accept(
            DeadLetter.of(
                to.service(),
                Objects.requireNonNullElse(context.topic(), ""),
                context.partition(),
                context.offset(),
                key == null ? null : new String(key, UTF_8),
                value,
                Reasons.of(failure)));
  }
}
