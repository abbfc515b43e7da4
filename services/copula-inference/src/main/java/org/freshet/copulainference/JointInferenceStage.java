package org.freshet.copulainference;

import jakarta.inject.Singleton;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.freshet.messages.Topic;
import org.freshet.messages.margin.MarginalFits;
import org.freshet.messaging.stage.SnapshotStage;
import org.freshet.messaging.stage.Stages;
import org.freshet.statistics.Progress;
import org.freshet.statistics.joint.fit.Workers;

/** Puts {@link JointInference} on Kafka. */
@Singleton
final class JointInferenceStage {
  private final SnapshotStage<MarginalFits> stage;

  JointInferenceStage(Stages stages) {
    // One core is left for readings and live risk, which must not wait for a fit.
    Workers workers =
        new Workers(Math.max(1, Runtime.getRuntime().availableProcessors() - 1), Progress.SILENT);
    stage =
        stages.start(
            "copula-inference",
            MarginalFits.class,
            fits -> JointInference.of(fits, workers),
            Topic.JOINT_MODELS);
  }

  @Incoming("copula-inference")
  CompletionStage<Void> accept(Message<byte[]> fits) {
    return stage.offer(fits);
  }
}
