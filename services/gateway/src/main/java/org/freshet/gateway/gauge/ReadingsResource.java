package org.freshet.gateway.gauge;

import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.freshet.formats.GaugeFiles;
import org.freshet.formats.record.GaugeRecord;
import org.freshet.formats.record.ReadOptions;
import org.freshet.gateway.http.Query;
import org.freshet.gateway.limit.Body;
import org.freshet.gateway.limit.Limits;
import org.freshet.messages.reading.DischargeUnit;
import org.freshet.messages.reading.Horizon;
import org.freshet.messages.reading.ReadingBatch;
import org.jboss.resteasy.reactive.ResponseStatus;

/** Takes readings in. A body is read to its end first, so a bad one leaves nothing behind. */
@Path("/api/v1/gauges/{id}/readings")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Gauges")
public final class ReadingsResource {
  private static final long LARGEST_HELD = 4 << 20;
  private static final int HEAP_PER_BYTE = 4;

  /** How many readings Kafka now has, and what was doubtful in their file. */
  public record Receipt(String gauge, int accepted, List<String> warnings) {}

  private final Gauges gauges;
  private final OptionalInt daysAhead;

  ReadingsResource(Gauges gauges, Limits limits) {
    this.daysAhead = limits.daysAhead();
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
  public Receipt post(String id, UriInfo uri, InputStream stream) throws IOException {
    gauges.admit(id);
    Receipt receipt = receive(id, uri, stream);
    gauges.pace(id, receipt.accepted());
    return receipt;
  }

  private Receipt receive(String id, UriInfo uri, InputStream stream) throws IOException {
    try (Body body = Body.receive(stream, Body.LARGEST)) {
      Horizon horizon = Horizon.after(Instant.now(), daysAhead);
      if (JsonUpload.opens(body.open(0))) {
        String unit = Query.of(uri, List.of("unit")).text("unit").orElse("m3/s");
        return accept(id, body, new JsonUpload(id, DischargeUnit.named(unit), horizon));
      }
      ReadOptions options = gauges.readOptions(id, Query.of(uri));
      GaugeRecord record = GaugeFiles.readOne(body.openAsFile(), "the upload", options);
      horizon.check(record.readings());
      gauges.upload(id, record.readings());
      return new Receipt(id, record.readings().size(), record.warnings());
    }
  }

  /** A long list is read twice, to check it and to send it, and so is never held whole. */
  private Receipt accept(String id, Body body, JsonUpload upload) throws IOException {
    InputStream content = body.open(HEAP_PER_BYTE * Math.min(body.size(), LARGEST_HELD));
    int accepted;
    if (body.size() <= LARGEST_HELD) {
      List<ReadingBatch> batches = new ArrayList<>();
      accepted = upload.read(content, batches::add);
      batches.forEach(gauges::send);
    } else {
      upload.read(content, checked -> {});
      accepted = upload.read(body.open(0), gauges::send);
    }
    return new Receipt(id, accepted, List.of());
  }
}
