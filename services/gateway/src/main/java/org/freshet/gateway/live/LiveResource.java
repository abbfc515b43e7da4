package org.freshet.gateway.live;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.freshet.gateway.gauge.Gauges;
import org.freshet.gateway.view.View;
import org.freshet.messages.live.ForecastRisk;
import org.freshet.messages.live.LiveRisk;

/** How rare a gauge's running flood is, and how bad it may get. */
@Path("/api/v1/gauges/{id}")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Live")
public final class LiveResource {
  private final View view;
  private final Gauges gauges;

  LiveResource(View view, Gauges gauges) {
    this.view = view;
    this.gauges = gauges;
  }

  @GET
  @Path("live")
  @Operation(summary = "The newest reading, the running flood's rarity and the alert level")
  public LiveRisk live(String id) {
    gauges.require(id);
    return view.live
        .get(id)
        .map(risk -> risk.at(Instant.now()))
        .orElseThrow(
            () -> new NotFoundException("gauge '" + id + "' has no reading of flow to judge yet"));
  }

  @GET
  @Path("forecast-risk")
  @Operation(summary = "The latest forecast's chances of passing each return period and level")
  public ForecastRisk forecastRisk(String id) {
    gauges.require(id);
    return view.forecastRisk
        .get(id)
        .orElseThrow(
            () ->
                new NotFoundException(
                    "gauge '" + id + "' has no forecast risk: it needs a reading and a forecast"));
  }
}
