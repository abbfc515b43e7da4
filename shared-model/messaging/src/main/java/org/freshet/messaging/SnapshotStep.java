package org.freshet.messaging;

import io.micrometer.core.instrument.Timer;
import java.util.List;
import java.util.function.Function;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.freshet.messages.Json;
import org.freshet.messages.Problem;
import org.freshet.messages.Snapshot;
import org.freshet.messages.Topic;
import org.freshet.statistics.BadInputException;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** One turn of a stage: of all that waits for a gauge, only the newest readable record is used. */
record SnapshotStep<I extends Snapshot>(
    String service,
    Class<I> input,
    Function<I, ?> core,
    List<Topic> outputs,
    Outbox outbox,
    Timer timer) {
  private static final Logger LOG = Logger.getLogger(SnapshotStep.class);

  void run(List<Delivery> waiting) {
    Delivery newest = null;
    I snapshot = null;
    boolean deleted = false;
    for (Delivery delivery : waiting) {
      try {
        snapshot = read(delivery);
        newest = delivery;
        deleted |= snapshot == null;
      } catch (BadInputException e) {
        outbox.deadLetter(delivery.deadLetter(service, Reasons.of(e)));
      }
    }
    if (newest != null && newest.owned.getAsBoolean()) {
      // A new gauge of the same id may be refused, and must not then inherit the old results.
      if (deleted) {
        delete(String.valueOf(newest.key));
      }
      if (snapshot != null) {
        compute(snapshot, newest);
      }
    }
    waiting.forEach(delivery -> delivery.acknowledge.run());
  }

  private @Nullable I read(Delivery delivery) {
    if (delivery.value == null) {
      return null;
    }
    I snapshot = Json.read(delivery.value, input);
    if (!snapshot.gauge().equals(delivery.key)) {
      throw new BadInputException("the key is not the message's gauge, " + snapshot.gauge());
    }
    return snapshot;
  }

  private void delete(String gauge) {
    outputs.forEach(topic -> outbox.deliver(topic, gauge, null));
    outbox.deliver(Topic.PROBLEMS, Problem.key(gauge, service), null);
  }

  private void compute(I snapshot, Delivery delivery) {
    try {
      Object result = timer.record(() -> core.apply(snapshot));
      // The replica that took the partition over meanwhile may already have written a newer result.
      if (delivery.owned.getAsBoolean()) {
        outputs.forEach(topic -> outbox.deliver(topic, snapshot.gauge(), result));
      }
    } catch (BadInputException e) {
      report(snapshot, Reasons.of(e));
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      if (Thread.currentThread().isInterrupted() || isOutage(e)) {
        throw e;
      }
      LOG.errorf(e, "%s failed on gauge %s", service, snapshot.gauge());
      outbox.deadLetter(delivery.deadLetter(service, Reasons.of(e)));
      report(snapshot, Reasons.of(e));
    }
  }

  private static boolean isOutage(Throwable failure) {
    return failure instanceof KafkaException && !(failure instanceof RecordTooLargeException);
  }

  private void report(I snapshot, String reason) {
    outbox.deliver(
        Topic.PROBLEMS,
        Problem.key(snapshot.gauge(), service),
        new Problem(Json.SCHEMA, snapshot.gauge(), snapshot.fingerprint(), service, reason));
  }
}
