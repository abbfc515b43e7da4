package org.freshet.gateway.result;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.ParameterIn;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.freshet.gateway.http.Query;
import org.freshet.gateway.limit.Costly;
import org.freshet.gateway.view.View;
import org.freshet.messages.copula.CopulaRanking;
import org.freshet.messages.flood.FloodSeries;
import org.freshet.messages.margin.VariableRanking;
import org.freshet.messages.model.JointModels;
import org.freshet.messages.partition.Partition;
import org.freshet.messages.reading.ReadingTime;
import org.freshet.messages.risk.Assessment;

/** A gauge's results. Each answers 404, with the reason, until there is one. */
@Costly
@Path("/api/v1/gauges/{id}")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Results")
public final class ResultResource {
  /** Each variable's distributions, the best first. */
  public record Margins(
      String gauge, String fingerprint, List<VariableRanking> rankings, List<String> warnings) {}

  private final View view;
  private final Results results;

  ResultResource(View view, Results results) {
    this.view = view;
    this.results = results;
  }

  @GET
  @Path("floods")
  @Operation(summary = "The floods drawn from the readings, and the years skipped")
  @APIResponseSchema(FloodSeries.class)
  public ObjectNode floods(String id) {
    return results.serve(id, view.series, "floods", Function.identity());
  }

  @GET
  @Path("margins")
  @Operation(summary = "The ranking of distributions for each variable")
  @APIResponseSchema(Margins.class)
  public ObjectNode margins(String id) {
    return results.serve(
        id,
        view.margins,
        "fitted distributions",
        fits -> new Margins(id, fits.fingerprint(), fits.rankings(), fits.warnings()));
  }

  @GET
  @Path("copulas")
  @Operation(summary = "The ranking of copulas, with the measures and plots of dependence")
  @APIResponseSchema(CopulaRanking.class)
  public ObjectNode copulas(String id) {
    return results.serve(id, view.models, "fitted copulas", ResultResource::ranking);
  }

  private static CopulaRanking ranking(JointModels models) {
    CopulaRanking ranking = models.copulas();
    if (ranking == null) {
      throw new NotFoundException(
          "gauge '" + models.gauge() + "' has no pair of variables to join");
    }
    return ranking;
  }

  @GET
  @Path("partition")
  @Operation(summary = "Where the assessment's uncertainty comes from")
  @APIResponseSchema(Partition.class)
  public ObjectNode partition(String id) {
    return results.serve(id, view.partitions, "partition", Function.identity());
  }

  @GET
  @Path("assessment")
  @Operation(summary = "The joint flood risk, as freshet analyse --json gives it")
  @APIResponseSchema(Assessment.class)
  @Parameter(
      name = "at",
      in = ParameterIn.QUERY,
      description = "A past time, or a date for the end of that day in UTC")
  public ObjectNode assessment(String id, UriInfo uri) {
    Optional<Instant> at = Query.of(uri, List.of("at")).text("at").map(ResultResource::moment);
    if (at.isPresent()) {
      return results.past(id, at.get());
    }
    return results.serve(id, view.assessments, "assessment", Function.identity());
  }

  private static Instant moment(String text) {
    // An offset's plus sign that was not escaped arrives as a space.
    ReadingTime time = ReadingTime.parse(text.replace(' ', '+'));
    Instant start = time.start(ZoneOffset.UTC);
    return time instanceof ReadingTime.Day ? start.plus(Duration.ofDays(1)).minusMillis(1) : start;
  }
}
