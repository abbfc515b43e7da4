package org.freshet.marginalfit;

import jakarta.inject.Singleton;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.freshet.messages.Topic;
import org.freshet.messages.flood.FloodSeries;
import org.freshet.messaging.stage.SnapshotStage;
import org.freshet.messaging.stage.Stages;

/** The service's adapter: {@code flood-series} in, {@code marginal-fits} out. */
@Singleton
final class MarginalFitStage {
  private static final String SERVICE = "marginal-fit";

  private final SnapshotStage<FloodSeries> stage;

  MarginalFitStage(Stages stages) {
    stage = stages.start(SERVICE, FloodSeries.class, MarginalRanking::of, Topic.MARGINAL_FITS);
  }

  @Incoming(SERVICE)
  CompletionStage<Void> accept(Message<byte[]> series) {
    return stage.offer(series);
  }
}
