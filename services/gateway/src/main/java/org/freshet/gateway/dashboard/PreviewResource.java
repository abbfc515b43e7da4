package org.freshet.gateway.dashboard;

import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.freshet.formats.FileSummary;
import org.freshet.formats.GaugeFiles;
import org.freshet.formats.record.ReadOptions;
import org.freshet.gateway.gauge.Gauges;
import org.freshet.gateway.http.Query;
import org.freshet.gateway.limit.Body;

/** How a file would be understood, with nothing stored. */
@Path("/dashboard/preview")
@Produces(MediaType.APPLICATION_JSON)
public final class PreviewResource {
  private final Gauges gauges;

  PreviewResource(Gauges gauges) {
    this.gauges = gauges;
  }

  /**
   * The query holds the options of an upload, the file's {@code name}, and perhaps the gauge that
   * it is to go {@code into}, whose zone and rating then apply as they will to the upload.
   */
  @POST
  @Operation(hidden = true)
  public FileSummary preview(UriInfo uri, InputStream stream) throws IOException {
    Map<String, String> query = new TreeMap<>(Query.of(uri).values());
    String name = Objects.requireNonNullElse(query.remove("name"), "the upload");
    String into = query.remove("into");
    ReadOptions options =
        into == null ? ReadOptions.of(query) : gauges.readOptions(into, new Query(query));
    try (Body body = Body.receive(stream, Body.LARGEST)) {
      return FileSummary.of(GaugeFiles.read(body.openAsFile(), name, options));
    }
  }
}
