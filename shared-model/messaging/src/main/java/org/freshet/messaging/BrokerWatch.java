package org.freshet.messaging;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Knows whether Kafka is there, so that no request has to find out by waiting. A broker that has
 * died closes its connections and is missed at once. One that is merely slow keeps them, and has
 * until a question times out.
 */
final class BrokerWatch {
  /** Time enough to connect to another broker. */
  static final Duration GRACE = Duration.ofSeconds(1);

  private static final Logger LOG = Logger.getLogger(BrokerWatch.class);

  private final Supplier<CompletableFuture<?>> ask;
  private final BooleanSupplier connected;
  private @Nullable CompletableFuture<?> question;
  private long askedAt;
  private volatile boolean answers = true;

  BrokerWatch(Supplier<CompletableFuture<?>> ask, BooleanSupplier connected) {
    this.ask = ask;
    this.connected = connected;
  }

  boolean answers() {
    return answers;
  }

  /** Called again and again, by one thread, with the time in nanoseconds. */
  void look(long now) {
    if (question != null && !question.isDone()) {
      if (now - askedAt >= GRACE.toNanos() && !connected.getAsBoolean()) {
        note(false);
      }
      return;
    }
    if (question != null) {
      note(!question.isCompletedExceptionally());
    }
    question = ask.get();
    askedAt = now;
  }

  private void note(boolean answered) {
    if (answered != answers) {
      LOG.warn(answered ? "Kafka answers again" : "Kafka does not answer");
    }
    answers = answered;
  }
}
