package org.freshet.messaging.stage;

import io.micrometer.core.instrument.Timer;
import java.util.List;
import java.util.function.Function;
import org.apache.kafka.common.KafkaException;
import org.freshet.messages.Json;
import org.freshet.messages.Problem;
import org.freshet.messages.Snapshot;
import org.freshet.messages.Topic;
import org.freshet.messaging.MessageValues;
import org.freshet.messaging.Outbox;
import org.freshet.messaging.Reasons;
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
    for (Delivery delivery : owned(waiting)) {
      try {
        snapshot = read(delivery);
        newest = delivery;
        deleted |= snapshot == null;
      } catch (BadInputException e) {
        outbox.deadLetter(delivery.deadLetter(service, Reasons.of(e)));
      }
    }
    if (newest != null) {
      // A new gauge of the same id may be refused, and must not then inherit the old results.
      if (deleted) {
        delete(String.valueOf(newest.key));
      }
      if (snapshot != null) {
        compute(snapshot, newest);
      }
    }
    owned(waiting).forEach(delivery -> delivery.acknowledge.run());
  }

  /** The others come again, to whichever replica has their partition now. */
  private static List<Delivery> owned(List<Delivery> deliveries) {
    return deliveries.stream().filter(delivery -> delivery.owned.getAsBoolean()).toList();
  }

  private @Nullable I read(Delivery delivery) {
    I snapshot = delivery.value == null ? null : MessageValues.read(delivery.value, input);
    MessageValues.keyOf(delivery.key, snapshot);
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
      if (Thread.currentThread().isInterrupted() || e instanceof KafkaException) {
        throw e;
      }
      LOG.errorf(e, "%s failed on gauge %s", service, snapshot.gauge());
      outbox.deadLetter(delivery.deadLetter(service, Reasons.of(e)));
      report(snapshot, Reasons.of(e));
    }
  }

  private void report(I snapshot, String reason) {
    outbox.deliver(
        Topic.PROBLEMS,
        Problem.key(snapshot.gauge(), service),
        new Problem(Json.SCHEMA, snapshot.gauge(), snapshot.fingerprint(), service, reason));
  }
}
