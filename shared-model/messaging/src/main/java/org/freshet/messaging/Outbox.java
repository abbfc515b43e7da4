package org.freshet.messaging;

import org.freshet.messages.DeadLetter;
import org.freshet.messages.Topic;
import org.jspecify.annotations.Nullable;

/** Where a stage puts what it makes. Each call returns once Kafka has the message. */
public interface Outbox {
  /** A null message deletes the key. */
  void deliver(Topic topic, String key, @Nullable Object message);

  void deadLetter(DeadLetter letter);
}
