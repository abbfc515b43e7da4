package org.freshet.riskmetrics.design;

import jakarta.inject.Singleton;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.freshet.messages.Topic;
import org.freshet.messages.model.JointModels;
import org.freshet.messaging.stage.SnapshotStage;
import org.freshet.messaging.stage.Stages;

/** Publishes each gauge's assessment as its current one, and to the history. */
@Singleton
final class AssessmentStage {
  private final SnapshotStage<JointModels> stage;

  AssessmentStage(Stages stages) {
    stage =
        stages.start(
            "risk-assessment",
            JointModels.class,
            RiskAssessment::of,
            Topic.ASSESSMENTS,
            Topic.ASSESSMENT_HISTORY);
  }

  @Incoming("risk-assessment")
  CompletionStage<Void> accept(Message<byte[]> models) {
    return stage.offer(models);
  }
}
