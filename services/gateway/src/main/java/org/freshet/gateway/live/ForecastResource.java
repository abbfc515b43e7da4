package org.freshet.gateway.live;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.freshet.formats.ForecastFiles;
import org.freshet.formats.record.ForecastRecord;
import org.freshet.formats.record.ReadOptions;
import org.freshet.gateway.gauge.Gauges;
import org.freshet.gateway.http.Bodies;
import org.freshet.gateway.http.Query;
import org.freshet.gateway.limit.Body;
import org.freshet.gateway.view.Inputs;
import org.freshet.messages.Json;
import org.freshet.messages.Topic;
import org.freshet.messages.reading.Forecast;
import org.jboss.resteasy.reactive.ResponseStatus;

/** Takes ensemble forecasts in. */
@Path("/api/v1/gauges/{id}/forecasts")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Live")
public final class ForecastResource {
  private static final long LARGEST_FILE = 16 << 20;
  private static final long LARGEST_JSON = 4 << 20;
  private static final int PEEK_BYTES = 4096;

  /** A JSON object with a field that only Freshet's own form has. */
  private static final Pattern OWN_FORM =
      Pattern.compile("\\s*\\{.*?\"(members|times|issued)\"\\s*:", Pattern.DOTALL);

  /** The forecast that Kafka now has, and what was doubtful in its file. */
  public record ForecastReceipt(
      String gauge, Instant issued, int members, int times, List<String> warnings) {}

  private final Gauges gauges;
  private final Inputs inputs;

  ForecastResource(Gauges gauges, Inputs inputs) {
    this.gauges = gauges;
    this.inputs = inputs;
  }

  @POST
  @ResponseStatus(202)
  @Operation(
      summary = "Add an ensemble forecast; the newest issue counts",
      description =
          "The body is JSON, {\"issued\", \"times\": [], \"members\": [[]]} in m³/s, or a Delft-FEWS"
              + " PI file or a table with a column a member, with its options as query parameters.")
  @APIResponseSchema(value = ForecastReceipt.class, responseCode = "202")
  public ForecastReceipt post(String id, UriInfo uri, InputStream stream) throws IOException {
    gauges.require(id);
    try (Body body = Body.receive(stream, LARGEST_FILE)) {
      String start = new String(body.open(0).readNBytes(PEEK_BYTES), UTF_8);
      if (OWN_FORM.matcher(start).lookingAt()) {
        Query.of(uri, List.of());
        body.requireAtMost(LARGEST_JSON);
        return accept(id, ownForm(id, Bodies.json(body, ObjectNode.class)), List.of());
      }
      ReadOptions options = gauges.readOptions(id, Query.of(uri));
      ForecastRecord record = ForecastFiles.read(body.openAsFile(), "the upload", options).get(0);
      return accept(id, record.forecast(), record.warnings());
    }
  }

  private static Forecast ownForm(String id, ObjectNode given) {
    Bodies.refuseOtherFields(given, List.of("schema", "gauge", "issued", "times", "members"));
    Bodies.refuseOtherGauge(given, id);
    given.put("gauge", id).putIfAbsent("schema", given.numberNode(Json.SCHEMA));
    return Json.read(given, Forecast.class);
  }

  private ForecastReceipt accept(String id, Forecast given, List<String> warnings) {
    inputs.append(
        Topic.FORECASTS,
        id,
        new Forecast(Json.SCHEMA, id, given.issued(), given.times(), given.members()));
    return new ForecastReceipt(
        id, given.issued(), given.members().size(), given.times().size(), warnings);
  }
}
