package org.freshet.gateway.gauge;

import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.freshet.formats.GaugeFiles;
import org.freshet.formats.record.GaugeRecord;
import org.freshet.formats.record.ReadOptions;
import org.freshet.gateway.http.Query;
import org.freshet.messages.GaugeId;
import org.freshet.messages.reading.DischargeUnit;
import org.freshet.messages.reading.Reading;
import org.jboss.resteasy.reactive.ResponseStatus;

/** Takes readings in. A body is read to its end first, so a bad one leaves nothing behind. */
@Path("/api/v1/gauges/{id}/readings")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Gauges")
public final class ReadingsResource {
  /** How many readings Kafka now has, and what was doubtful in their file. */
  public record Receipt(String gauge, int accepted, List<String> warnings) {}

  private final Gauges gauges;

  ReadingsResource(Gauges gauges) {
    this.gauges = gauges;
  }

  @POST
  @ResponseStatus(202)
  @Operation(
      summary = "Add, revise or withdraw readings",
      description =
          "The body is JSON, [{\"time\", \"discharge\"}], or any supported gauge file with its"
              + " options (unit, zone, column, gauge and so on) as query parameters. A null"
              + " discharge withdraws a reading. A new id makes a gauge with default settings.")
  @APIResponseSchema(value = Receipt.class, responseCode = "202")
  public Receipt post(String id, UriInfo uri, InputStream body) throws IOException {
    GaugeId.check(id);
    BufferedInputStream content = new BufferedInputStream(body);
    if (JsonUpload.opens(content)) {
      String unit = Query.of(uri, List.of("unit")).text("unit").orElse("m3/s");
      return accept(id, JsonUpload.read(id, content, DischargeUnit.named(unit)), List.of());
    }
    ReadOptions options = gauges.readOptions(id, Query.of(uri));
    GaugeRecord record = GaugeFiles.readOne(content, "the upload", options);
    return accept(id, record.readings(), record.warnings());
  }

  private Receipt accept(String id, List<Reading> readings, List<String> warnings) {
    gauges.upload(id, readings);
    return new Receipt(id, readings.size(), warnings);
  }
}
