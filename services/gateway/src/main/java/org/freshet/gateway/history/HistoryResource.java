package org.freshet.gateway.history;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.ParameterIn;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.freshet.gateway.gauge.Gauges;
import org.freshet.gateway.http.Query;
import org.freshet.gateway.limit.Costly;
import org.freshet.messages.model.Candidate;
import org.freshet.messages.risk.ReturnLevel;
import org.jspecify.annotations.Nullable;

/** What was believed about a gauge when. */
@Costly
@Path("/api/v1/gauges/{id}/history")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Results")
public final class HistoryResource {
  private static final int USUAL = 100;
  private static final int MOST = 10_000;

  /**
   * A gauge's assessments, the newest first.
   *
   * @param total how many there are, whatever the limit
   */
  record HistoryDocument(String gauge, int total, List<PastAssessment> assessments) {}

  /**
   * One assessment in brief.
   *
   * @param model the candidate with the greatest weight
   */
  record PastAssessment(
      Instant time,
      String fingerprint,
      int floods,
      Change change,
      @Nullable Candidate model,
      boolean converged,
      List<ReturnLevel> returnLevels) {}

  private final Gauges gauges;
  private final History history;

  HistoryResource(Gauges gauges, History history) {
    this.gauges = gauges;
    this.history = history;
  }

  @GET
  @Operation(summary = "Each past assessment in brief, with the floods or settings that changed it")
  @Parameter(name = "limit", in = ParameterIn.QUERY, description = "1 to 10000; default 100")
  public HistoryDocument history(String id, UriInfo uri) {
    int limit = Query.of(uri, List.of("limit")).whole("limit", 1, MOST).orElse(USUAL);
    gauges.require(id);
    List<HistoryNote> notes = history.current(id);
    List<PastAssessment> listed = new ArrayList<>();
    for (int i = notes.size() - 1; i >= 0 && listed.size() < limit; i--) {
      Belief belief = notes.get(i).held();
      Change change =
          i == 0 ? Change.first(belief) : Change.between(notes.get(i - 1).held(), belief);
      listed.add(
          new PastAssessment(
              notes.get(i).time(),
              belief.fingerprint(),
              belief.floods(),
              change,
              belief.model(),
              belief.converged(),
              belief.returnLevels()));
    }
    return new HistoryDocument(id, notes.size(), listed);
  }
}
