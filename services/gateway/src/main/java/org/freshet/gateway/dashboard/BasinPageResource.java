package org.freshet.gateway.dashboard;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.freshet.gateway.gauge.Gauges;
import org.freshet.gateway.http.Query;
import org.freshet.gateway.view.View;
import org.freshet.messages.basin.Outlook;
import org.freshet.messages.basin.Synchrony;
import org.jspecify.annotations.Nullable;

/** All that a basin's page shows. */
@Path("/dashboard/basins/{id}")
@Produces(MediaType.APPLICATION_JSON)
public final class BasinPageResource {

  /** A result is null while it is being worked out, and has a problem if it cannot be. */
  record BasinPage(
      String id, List<Member> gauges, @Nullable Outlook outlook, @Nullable Synchrony synchrony) {}

  record Member(String id, @Nullable String name) {}

  private final View view;
  private final Gauges gauges;

  BasinPageResource(View view, Gauges gauges) {
    this.view = view;
    this.gauges = gauges;
  }

  @GET
  @Operation(hidden = true)
  public BasinPage page(String id, UriInfo uri) {
    int month = Query.of(uri, List.of("month")).whole("month", 1, 12).orElse(Synchrony.WHOLE_YEAR);
    List<String> members =
        view.basins
            .get(id)
            .orElseThrow(() -> new NotFoundException("there is no basin '" + id + "'"))
            .gauges();
    return new BasinPage(
        id,
        members.stream()
            .map(gauge -> new Member(gauge, gauges.settings(gauge).station().name()))
            .toList(),
        view.outlooks.get(id).filter(found -> found.gauges().equals(members)).orElse(null),
        view.synchrony
            .get(Synchrony.key(id, month))
            .filter(found -> found.gauges().equals(members))
            .orElse(null));
  }
}
