package org.freshet.gateway.gauge;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.freshet.gateway.feed.FeedState;
import org.freshet.gateway.feed.Feeds;
import org.freshet.gateway.http.Bodies;
import org.freshet.gateway.limit.Costly;
import org.freshet.messages.Json;
import org.freshet.messages.settings.GaugeSettings;
import org.jspecify.annotations.Nullable;

/** Gauges, with their settings and status. */
@Path("/api/v1/gauges")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Gauges")
public final class GaugeResource {
  /** A gauge as the API shows it. */
  public record GaugeDocument(String id, GaugeSettings settings, Status status) {}

  /** Where the assessment stands and, if the gauge follows a source, how that is going. */
  public record Status(
      GaugeStatus.State state,
      String reason,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable FeedState feed) {}

  private final Gauges gauges;
  private final Feeds feeds;

  GaugeResource(Gauges gauges, Feeds feeds) {
    this.feeds = feeds;
    this.gauges = gauges;
  }

  @GET
  @Costly
  @Operation(summary = "Every gauge, by id")
  public List<GaugeDocument> list() {
    return gauges.ids().stream().map(id -> document(id, gauges.standing(id))).toList();
  }

  @GET
  @Path("{id}")
  @Operation(summary = "A gauge's settings and status")
  public GaugeDocument get(String id) {
    return document(id, gauges.settledStanding(id));
  }

  @PUT
  @Path("{id}")
  @Operation(
      summary = "Make a gauge, or replace its settings",
      description = "Takes the settings, or a whole gauge as GET gives it.")
  @RequestBody(
      content =
          @Content(
              mediaType = MediaType.APPLICATION_JSON,
              schema = @Schema(implementation = GaugeSettings.class)))
  public GaugeDocument put(String id, InputStream body) throws IOException {
    ObjectNode given = Bodies.json(body, ObjectNode.class);
    given.remove(List.of("id", "status"));
    if (given.has("settings")) {
      ObjectNode nested = Json.read(given.remove("settings"), ObjectNode.class);
      given = nested.setAll(given);
    }
    gauges.configure(id, GaugeSettings.fromUser(given));
    return document(id, gauges.standing(id));
  }

  @DELETE
  @Path("{id}")
  @Operation(summary = "Delete a gauge with its readings and results")
  public void delete(String id) {
    gauges.require(id);
    gauges.delete(id);
  }

  private GaugeDocument document(String id, Standing standing) {
    GaugeStatus status = standing.status();
    return new GaugeDocument(
        id,
        gauges.settings(id),
        new Status(status.state(), status.reason(), feeds.state(id).orElse(null)));
  }
}
