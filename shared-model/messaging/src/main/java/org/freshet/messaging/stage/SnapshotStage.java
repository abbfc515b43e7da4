package org.freshet.messaging.stage;

import io.smallrye.reactive.messaging.kafka.api.IncomingKafkaRecordMetadata;
import java.util.List;
import java.util.concurrent.CompletionStage;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.InterruptException;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.freshet.messages.Snapshot;
import org.jboss.logging.Logger;

/**
 * A slow step from one snapshot to the next, on a thread of its own. The channel reads ahead while
 * it works, so that input which has been overtaken is never computed.
 *
 * @param <I> the message that it takes
 */
public final class SnapshotStage<I extends Snapshot> {
  private static final Logger LOG = Logger.getLogger(SnapshotStage.class);
  private static final long READ_AHEAD_BYTES = 32 << 20;
  private static final long PAUSE_MILLIS = 10_000;

  private final Backlog backlog = new Backlog(READ_AHEAD_BYTES);
  private final SnapshotStep<I> step;
  private final Function<TopicPartition, BooleanSupplier> tenure;
  private final Thread worker;

  SnapshotStage(SnapshotStep<I> step, Function<TopicPartition, BooleanSupplier> tenure) {
    this.step = step;
    this.tenure = tenure;
    this.worker = new Thread(this::work, step.service());
    worker.setDaemon(true);
  }

  /** Queues a record of the channel, and acknowledges it once its result is in Kafka. */
  public CompletionStage<Void> offer(Message<byte[]> message) {
    IncomingKafkaRecordMetadata<?, ?> record =
        message.getMetadata(IncomingKafkaRecordMetadata.class).orElseThrow();
    return backlog.add(
        new Delivery(
            new Delivery.Place(record.getTopic(), record.getPartition(), record.getOffset()),
            (String) record.getKey(),
            message.getPayload(),
            tenure.apply(new TopicPartition(record.getTopic(), record.getPartition())),
            message::ack));
  }

  private void work() {
    try {
      while (true) {
        insist(backlog.take());
      }
    } catch (InterruptedException | InterruptException e) {
      LOG.debugf("%s has stopped", step.service());
    } catch (RuntimeException e) {
      if (!Thread.currentThread().isInterrupted()) {
        LOG.errorf(e, "%s has stopped, and goes on from here when restarted", step.service());
      }
    }
  }

  /** What Kafka refuses, say for a lapsed right, it may take later. */
  private void insist(List<Delivery> waiting) throws InterruptedException {
    while (true) {
      try {
        step.run(waiting);
        return;
      } catch (InterruptException e) {
        throw e;
      } catch (KafkaException e) {
        LOG.errorf(e, "Kafka refused a result of %s, which tries again", step.service());
        Thread.sleep(PAUSE_MILLIS);
      }
    }
  }

  String service() {
    return step.service();
  }

  int waitingGauges() {
    return backlog.gauges();
  }

  void start() {
    worker.start();
  }

  boolean alive() {
    return worker.isAlive();
  }

  void stop() {
    worker.interrupt();
  }
}
