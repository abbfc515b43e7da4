package org.freshet.gateway.live;

import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.ParameterIn;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.freshet.gateway.http.Query;
import org.freshet.gateway.limit.Costly;
import org.freshet.gateway.view.Digest;
import org.freshet.gateway.view.View;
import org.freshet.messages.Deletion;
import org.freshet.messages.live.Alert;

/** Recent alerts, each in its latest state. */
@Singleton
@Path("/api/v1/alerts")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Live")
public final class AlertResource {
  private static final int USUAL = 100;
  private static final int MOST = 10_000;

  private record Heading(String id, Instant issued, Alert.State state, boolean removed) {
    static Heading of(Alert alert) {
      return new Heading(
          alert.id(),
          alert.issued(),
          alert.state(),
          alert.state() == Alert.State.CLEARED && alert.text().contains(Alert.REMOVED));
    }

    /** Whether the alert was of a gauge that had this id until a deletion. */
    boolean endedBy(Deletion deletion) {
      return removed || deletion.voids(issued);
    }
  }

  private final View view;
  private final Digest<Heading> headings;

  AlertResource(View view) {
    this.view = view;
    this.headings = view.alerts.digest(Heading::of);
  }

  @GET
  @Costly
  @Operation(
      summary = "Recent alerts, the last raised or cleared first",
      description = "An alert that still stands is listed whatever the limit.")
  @Parameter(name = "gauge", in = ParameterIn.QUERY, description = "Only this gauge's")
  @Parameter(name = "limit", in = ParameterIn.QUERY, description = "1 to 10000; default 100")
  public List<Alert> recent(UriInfo uri) {
    Query query = Query.of(uri, List.of("gauge", "limit"));
    String prefix = query.text("gauge").map(gauge -> gauge + "|").orElse("");
    view.requireReady();
    int limit = query.whole("limit", 1, MOST).orElse(USUAL);
    Optional<Deletion> deletion = query.text("gauge").flatMap(view.deletions::get);
    List<Heading> all =
        view.alerts.keys().stream()
            .filter(id -> id.startsWith(prefix))
            .flatMap(id -> headings.get(id).stream())
            .filter(heading -> deletion.filter(heading::endedBy).isEmpty())
            .sorted(Comparator.comparing(Heading::issued).reversed())
            .toList();
    return IntStream.range(0, all.size())
        .filter(i -> i < limit || all.get(i).state() == Alert.State.RAISED)
        .boxed()
        .flatMap(i -> view.alerts.get(all.get(i).id()).stream())
        .toList();
  }
}
