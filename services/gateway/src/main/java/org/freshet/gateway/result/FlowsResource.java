package org.freshet.gateway.result;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.ParameterIn;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.freshet.gateway.gauge.Gauges;
import org.freshet.gateway.http.Query;
import org.freshet.gateway.limit.Costly;
import org.freshet.gateway.view.View;
import org.freshet.messages.flood.DailyFlows;
import org.jspecify.annotations.Nullable;

/** A gauge's daily mean flows. */
@Costly
@Path("/api/v1/gauges/{id}/flows")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Results")
public final class FlowsResource {
  /** One flow a day from the first, in m³/s, and null where a day has none. */
  public record Flows(String gauge, LocalDate first, List<@Nullable Double> flows) {}

  private final View view;
  private final Gauges gauges;

  FlowsResource(View view, Gauges gauges) {
    this.view = view;
    this.gauges = gauges;
  }

  @GET
  @Operation(summary = "Daily mean flows")
  @Parameter(name = "from", in = ParameterIn.QUERY, description = "The first date wanted")
  @Parameter(name = "to", in = ParameterIn.QUERY, description = "The last date wanted")
  public Flows flows(String id, UriInfo uri) {
    Query query = Query.of(uri, List.of("from", "to"));
    gauges.settledStanding(id);
    return join(
        id,
        view.flows.under(id),
        query.date("from").orElse(LocalDate.MIN),
        query.date("to").orElse(LocalDate.MAX));
  }

  static Flows join(String id, List<DailyFlows> years, LocalDate from, LocalDate to) {
    LocalDate first = null;
    List<@Nullable Double> flows = new ArrayList<>();
    for (DailyFlows year : years) {
      for (int i = 0; i < year.flows().size(); i++) {
        LocalDate day = year.first().plusDays(i);
        if (!day.isBefore(from) && !day.isAfter(to)) {
          first = first == null ? day : first;
          while (first.plusDays(flows.size()).isBefore(day)) {
            flows.add(null);
          }
          flows.add(year.flows().get(i));
        }
      }
    }
    if (first == null) {
      throw new NotFoundException(
          "gauge '" + id + "' has no whole day of flow" + (years.isEmpty() ? "" : " in that span"));
    }
    return new Flows(id, first, flows);
  }
}
