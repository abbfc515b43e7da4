package org.freshet.messaging.streams;

import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.freshet.messages.Topic;
import org.freshet.messaging.MessageValues;
import org.freshet.messaging.TopicNames;
import org.freshet.statistics.BadInputException;
import org.jspecify.annotations.Nullable;

/** Where a Streams processor's results go, when they are for several topics. */
public interface Outlet {

  /** Sends a message, or with null deletes the key. */
  void send(Topic topic, String key, @Nullable Object message);

  /**
   * The outlet of a processor that has been {@linkplain #connect connected} to its topics. It sets
   * aside a message that is too large. Kafka's own refusal would abort the transaction, whatever a
   * production exception handler says, and then every repeat of it.
   */
  static Outlet of(ProcessorContext<String, byte @Nullable []> context) {
    return (topic, key, message) -> {
      byte[] value;
      try {
        value = message == null ? null : MessageValues.write(message);
      } catch (BadInputException e) {
        StreamsFaults.unwritten(context.appConfigs(), topic, key, e);
        return;
      }
      context.forward(new Record<>(key, value, context.currentSystemTimeMs()), topic.id());
    };
  }

  /** Gives the named processor of a topology a sink for each of its outputs. */
  static Topology connect(
      Topology topology, String processor, TopicNames topics, Topic... outputs) {
    for (Topic output : outputs) {
      topology.addSink(
          output.id(),
          topics.of(output),
          new StringSerializer(),
          new ByteArraySerializer(),
          processor);
    }
    return topology;
  }
}
