package org.freshet.gateway.result;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.ParameterIn;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.freshet.gateway.http.Bodies;
import org.freshet.gateway.http.Query;
import org.freshet.gateway.view.View;
import org.freshet.messages.risk.DesignHydrograph;
import org.freshet.messages.risk.DesignReport;
import org.freshet.messages.risk.DesignRequest;
import org.freshet.messages.risk.EventRisk;
import org.freshet.messages.risk.RiskModel;
import org.freshet.messages.risk.StructureDocument;
import org.jspecify.annotations.Nullable;

/** Questions put to a gauge's assessment: how rare an event is, and which flood to build for. */
@Path("/api/v1/gauges/{id}")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Risk")
public final class RiskResource {
  private static final String SERVICE_YEARS = "serviceYears";
  private static final String RETURN_PERIOD = "returnPeriod";

  private final View view;
  private final Results results;

  RiskResource(View view, Results results) {
    this.view = view;
    this.results = results;
  }

  @GET
  @Path("risk")
  @Operation(summary = "How rare an event is, as freshet risk --at gives it")
  @Parameter(name = "peak", in = ParameterIn.QUERY, description = "In m³/s")
  @Parameter(name = "volume", in = ParameterIn.QUERY, description = "In hm³")
  @Parameter(name = "duration", in = ParameterIn.QUERY, description = "In hours, if modelled")
  @Parameter(name = SERVICE_YEARS, in = ParameterIn.QUERY)
  @APIResponseSchema(EventRisk.class)
  public ObjectNode risk(String id, UriInfo uri) {
    return ask(id, model -> at(model, uri, null));
  }

  @POST
  @Path("risk")
  @Operation(
      summary = "How rare an event is for a structure",
      description = "As GET, with a structure as the body. Nothing is stored.")
  @APIResponseSchema(EventRisk.class)
  public ObjectNode riskForStructure(String id, UriInfo uri, InputStream body) throws IOException {
    StructureDocument structure = Bodies.json(body, StructureDocument.class);
    return ask(id, model -> at(model, uri, structure));
  }

  @GET
  @Path("design")
  @Operation(summary = "Design events and isolines, as freshet risk --design gives them")
  @Parameter(name = RETURN_PERIOD, in = ParameterIn.QUERY, required = true)
  @Parameter(name = "scenarios", in = ParameterIn.QUERY, description = "With commas; default all")
  @Parameter(name = "methods", in = ParameterIn.QUERY, description = "With commas; default all")
  @APIResponseSchema(DesignReport.class)
  public ObjectNode design(String id, UriInfo uri) {
    Query query = Query.of(uri, List.of(RETURN_PERIOD, "scenarios", "methods"));
    DesignRequest request =
        DesignRequest.of(
            query.required(RETURN_PERIOD), query.list("scenarios"), query.list("methods"));
    return ask(id, model -> model.design(request));
  }

  @GET
  @Path("hydrograph")
  @Operation(summary = "A design hydrograph with this peak and volume, from the observed floods")
  @Parameter(name = "peak", in = ParameterIn.QUERY, required = true, description = "In m³/s")
  @Parameter(name = "volume", in = ParameterIn.QUERY, required = true, description = "In hm³")
  @APIResponseSchema(DesignHydrograph.class)
  public ObjectNode hydrograph(String id, UriInfo uri) {
    List<String> variables = List.of("peak", "volume");
    Map<String, Double> event = event(Query.of(uri, variables), variables);
    return ask(id, model -> model.hydrograph(event));
  }

  private ObjectNode ask(String id, Function<RiskModel, ?> question) {
    return results.serve(
        id, view.assessments, "assessment", assessment -> question.apply(RiskModel.of(assessment)));
  }

  private static EventRisk at(RiskModel model, UriInfo uri, @Nullable StructureDocument structure) {
    List<String> known = new ArrayList<>(model.variables());
    known.add(SERVICE_YEARS);
    Query query = Query.of(uri, known);
    return model.at(
        event(query, model.variables()),
        query.number(SERVICE_YEARS).orElse(RiskModel.DEFAULT_SERVICE_YEARS),
        structure);
  }

  private static Map<String, Double> event(Query query, List<String> variables) {
    Map<String, Double> event = new LinkedHashMap<>();
    variables.forEach(variable -> event.put(variable, query.required(variable)));
    return event;
  }
}
