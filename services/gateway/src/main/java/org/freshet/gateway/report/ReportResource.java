package org.freshet.gateway.report;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.freshet.gateway.gauge.Gauges;
import org.freshet.gateway.gauge.Standing;
import org.freshet.gateway.http.Query;
import org.freshet.gateway.limit.Costly;
import org.freshet.gateway.result.FlowsResource;
import org.freshet.gateway.result.Results;
import org.freshet.gateway.view.Table;
import org.freshet.gateway.view.View;
import org.freshet.messages.Snapshot;
import org.freshet.messages.margin.MarginalFits;
import org.freshet.messages.model.JointModels;
import org.freshet.messages.partition.Partition;
import org.freshet.messages.risk.Assessment;
import org.jspecify.annotations.Nullable;

/** A gauge's report, as a download. */
@Costly
@Path("/api/v1/gauges/{id}/report")
@Tag(name = "Results")
public final class ReportResource {
  private final View view;
  private final Gauges gauges;
  private final FlowsResource flows;
  private final Results results;

  ReportResource(View view, Gauges gauges, FlowsResource flows, Results results) {
    this.results = results;
    this.view = view;
    this.gauges = gauges;
    this.flows = flows;
  }

  @GET
  @Produces("text/html;charset=UTF-8")
  @Operation(summary = "The assessment as one HTML file, as freshet analyse --report writes it")
  public Response report(String id, UriInfo uri) {
    Query.of(uri, List.of());
    Standing standing = gauges.settledStanding(id);
    Assessment assessment =
        view.assessments
            .get(id)
            .filter(found -> results.belongs(found, standing))
            .orElseThrow(
                () ->
                    new NotFoundException(
                        "gauge '" + id + "' has no report: " + standing.whyNotCurrent()));
    List<String> caveats = new ArrayList<>();
    if (!standing.isCurrent(assessment.fingerprint())) {
      caveats.add("This is out of date: " + standing.whyNotCurrent());
    }
    Optional<MarginalFits> margins =
        part(view.margins, assessment, "ranking of distributions", caveats);
    Optional<JointModels> models = part(view.models, assessment, "ranking of copulas", caveats);
    Optional<Partition> partition =
        part(view.partitions, assessment, "partition of uncertainty", caveats);
    AssessmentReport report =
        new AssessmentReport(
            Provenance.of(command(assessment), List.of()),
            gauges.settings(id).station().name(),
            caveats,
            null,
            dailyFlows(id, uri),
            assessment,
            margins.orElse(null),
            models.map(JointModels::copulas).orElse(null),
            partition.orElse(null));
    String file = "freshet-" + id.replaceAll("[^\\w.-]+", "_") + ".html";
    return Response.ok(ReportPage.ASSESSMENT.html(report))
        .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"" + file + "\"")
        .build();
  }

  /** A result of the same floods as the assessment. One of other floods must not be mixed in. */
  private static <T extends Snapshot> Optional<T> part(
      Table<T> table, Assessment assessment, String what, List<String> caveats) {
    Optional<T> part =
        table
            .get(assessment.gauge())
            .filter(found -> found.fingerprint().equals(assessment.fingerprint()));
    if (part.isEmpty()) {
      caveats.add("The " + what + " is left out: none was at hand for these floods.");
    }
    return part;
  }

  private AssessmentReport.@Nullable Flows dailyFlows(String id, UriInfo uri) {
    if (view.flows.under(id).isEmpty()) {
      return null;
    }
    FlowsResource.Flows days = flows.flows(id, uri);
    return new AssessmentReport.Flows(days.first(), days.flows());
  }

  private static List<String> command(Assessment assessment) {
    List<String> words =
        new ArrayList<>(List.of("freshet", "analyse", "RECORD", "--gauge=" + assessment.gauge()));
    words.addAll(AnalyseWords.options(assessment.settings()));
    words.add("--report=report.html");
    return words;
  }
}
