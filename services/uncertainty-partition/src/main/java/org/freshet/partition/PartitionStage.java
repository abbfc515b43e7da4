package org.freshet.partition;

import jakarta.inject.Singleton;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.freshet.messages.Topic;
import org.freshet.messages.model.JointModels;
import org.freshet.messaging.stage.SnapshotStage;
import org.freshet.messaging.stage.Stages;

/** The service's adapter: {@code joint-models} in, {@code partitions} out. */
@Singleton
final class PartitionStage {
  private static final String SERVICE = "uncertainty-partition";

  private final SnapshotStage<JointModels> stage;

  PartitionStage(Stages stages) {
    stage = stages.start(SERVICE, JointModels.class, UncertaintyPartition::of, Topic.PARTITIONS);
  }

  @Incoming(SERVICE)
  CompletionStage<Void> accept(Message<byte[]> models) {
    return stage.offer(models);
  }
}
