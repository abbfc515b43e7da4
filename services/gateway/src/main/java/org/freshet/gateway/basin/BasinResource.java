package org.freshet.gateway.basin;

import jakarta.ws.rs.ClientErrorException;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response.Status;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.ParameterIn;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBodySchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.freshet.gateway.gauge.Gauges;
import org.freshet.gateway.http.Bodies;
import org.freshet.gateway.http.Query;
import org.freshet.gateway.limit.Limits;
import org.freshet.gateway.view.Inputs;
import org.freshet.gateway.view.View;
import org.freshet.messages.GaugeId;
import org.freshet.messages.basin.Basin;
import org.freshet.messages.basin.Outlook;
import org.freshet.messages.basin.Synchrony;
import org.freshet.statistics.BadInputException;

/** Basins, and what is known of their gauges together. */
@Path("/api/v1/basins")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Basins")
public final class BasinResource {
  private static final String IN_PROGRESS = "it is being worked out";

  /** A basin as the API shows it. */
  public record BasinDocument(String id, List<String> gauges) {}

  private final View view;
  private final Inputs inputs;
  private final Gauges gauges;
  private final int most;

  BasinResource(View view, Inputs inputs, Gauges gauges, Limits limits) {
    this.most = limits.basins();
    this.view = view;
    this.inputs = inputs;
    this.gauges = gauges;
  }

  @GET
  @Operation(summary = "Every basin, by id")
  public List<BasinDocument> list() {
    view.requireReady();
    return view.basins.keys().stream()
        .flatMap(id -> view.basins.get(id).map(b -> new BasinDocument(id, b.gauges())).stream())
        .toList();
  }

  @GET
  @Path("{id}")
  @Operation(summary = "A basin's gauges")
  public BasinDocument get(String id) {
    return view.basins
        .get(id)
        .map(basin -> new BasinDocument(id, basin.gauges()))
        .orElseThrow(() -> new NotFoundException("there is no basin '" + id + "'"));
  }

  @PUT
  @Path("{id}")
  @Operation(summary = "Make a basin, or replace its gauges")
  @RequestBodySchema(Basin.class)
  public BasinDocument put(String id, InputStream body) throws IOException {
    Basin basin = Bodies.json(body, Basin.class);
    for (String gauge : basin.gauges()) {
      if (!gauges.exists(gauge)) {
        throw new BadInputException(
            "gauges: there is no gauge '" + gauge + "'; send its readings or settings first");
      }
    }
    if (view.basins.size() >= most && view.basins.get(id).isEmpty()) {
      throw new ClientErrorException(
          "there are " + most + " basins already; delete one, or raise freshet.limits.basins",
          Status.CONFLICT);
    }
    inputs.set(view.basins, GaugeId.check(id), basin);
    return new BasinDocument(id, basin.gauges());
  }

  @DELETE
  @Path("{id}")
  @Operation(summary = "Delete a basin and its results; its gauges stay")
  public void delete(String id) {
    inputs.set(view.basins, get(id).id(), null);
  }

  @GET
  @Path("{id}/synchrony")
  @Operation(summary = "How often the gauges run high or low together")
  @Parameter(name = "month", in = ParameterIn.QUERY, description = "1 to 12; default the year")
  public Synchrony synchrony(String id, UriInfo uri) {
    int month = Query.of(uri, List.of("month")).whole("month", 1, 12).orElse(Synchrony.WHOLE_YEAR);
    List<String> members = get(id).gauges();
    Synchrony synchrony =
        view.synchrony
            .get(Synchrony.key(id, month))
            .filter(found -> found.gauges().equals(members))
            .orElseThrow(() -> missing(id, "synchrony", IN_PROGRESS));
    if (synchrony.problem() != null) {
      throw missing(id, "synchrony", synchrony.problem());
    }
    return synchrony;
  }

  @GET
  @Path("{id}/outlook")
  @Operation(summary = "The range of the next 14 days' flows, knowing nothing of the weather")
  public Outlook outlook(String id) {
    List<String> members = get(id).gauges();
    Outlook outlook =
        view.outlooks
            .get(id)
            .filter(found -> found.gauges().equals(members))
            .orElseThrow(() -> missing(id, "outlook", IN_PROGRESS));
    if (outlook.problem() != null) {
      throw missing(id, "outlook", outlook.problem());
    }
    return outlook;
  }

  private static NotFoundException missing(String id, String what, String reason) {
    return new NotFoundException("basin '" + id + "' has no " + what + ": " + reason);
  }
}
