package org.freshet.messaging;

import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import io.smallrye.reactive.messaging.kafka.api.IncomingKafkaRecordMetadata;
import java.util.concurrent.CompletionStage;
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

  private final Backlog backlog = new Backlog(READ_AHEAD_BYTES);
  private final SnapshotStep<I> step;
  private final KafkaClientService clients;
  private final Thread worker;

  SnapshotStage(SnapshotStep<I> step, KafkaClientService clients) {
    this.step = step;
    this.clients = clients;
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
            () -> owns(record),
            message::ack));
  }

  private boolean owns(IncomingKafkaRecordMetadata<?, ?> record) {
    return clients
        .getConsumer(record.getChannel())
        .getAssignments()
        .await()
        .indefinitely()
        .contains(new TopicPartition(record.getTopic(), record.getPartition()));
  }

  private void work() {
    try {
      while (true) {
        step.run(backlog.take());
      }
    } catch (InterruptedException | InterruptException e) {
      LOG.debugf("%s has stopped", step.service());
    } catch (RuntimeException e) {
      if (!Thread.currentThread().isInterrupted()) {
        LOG.errorf(e, "%s has stopped, and goes on from here when restarted", step.service());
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
