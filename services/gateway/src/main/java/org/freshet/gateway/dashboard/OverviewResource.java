package org.freshet.gateway.dashboard;

import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.freshet.gateway.feed.FeedState;
import org.freshet.gateway.feed.Feeds;
import org.freshet.gateway.gauge.GaugeStatus;
import org.freshet.gateway.gauge.Gauges;
import org.freshet.gateway.limit.Costly;
import org.freshet.gateway.view.Digest;
import org.freshet.gateway.view.View;
import org.jspecify.annotations.Nullable;

/** Every gauge at a glance, answered from memory. */
@Singleton
@Costly
@Path("/dashboard/overview")
@Produces(MediaType.APPLICATION_JSON)
public final class OverviewResource {

  /** The gauges by id. A page judges ages by {@code now}, as its own clock may be wrong. */
  record Overview(Instant now, List<Row> gauges) {}

  /** One gauge; {@code live} is null until it has a reading of flow. */
  record Row(
      String id,
      @Nullable String name,
      GaugeStatus status,
      FeedState.@Nullable State feed,
      @Nullable LiveSummary live,
      Sparkline recent) {}

  private final Gauges gauges;
  private final Feeds feeds;
  private final Digest<LiveSummary> live;
  private final Digest<Sparkline> sparklines;

  OverviewResource(View view, Gauges gauges, Feeds feeds) {
    this.gauges = gauges;
    this.feeds = feeds;
    this.live = view.live.digest(LiveSummary::of);
    this.sparklines = view.statuses.digest(status -> Sparkline.of(status.recent()));
  }

  @GET
  @Operation(hidden = true)
  public Overview overview() {
    return new Overview(Instant.now(), gauges.ids().stream().map(this::row).toList());
  }

  private Row row(String id) {
    return new Row(
        id,
        gauges.settings(id).station().name(),
        gauges.standing(id).status(),
        feeds.state(id).map(FeedState::state).orElse(null),
        live.get(id).orElse(null),
        sparklines.get(id).orElse(Sparkline.EMPTY));
  }
}
