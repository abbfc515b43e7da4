package org.freshet.gateway.transfer;

import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.ParameterIn;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.freshet.gateway.http.Query;
import org.freshet.gateway.http.WritersOnly;
import org.freshet.statistics.BadInputException;

/** Saves and restores all that cannot be worked out again. */
@Singleton
@WritersOnly
@Path("/api/v1")
@Tag(name = "Operations")
public final class TransferResource {
  private static final String GZIP = "application/gzip";

  private final Transfers transfers;

  TransferResource(Transfers transfers) {
    this.transfers = transfers;
  }

  @GET
  @Path("export")
  @Produces(GZIP)
  @Operation(summary = "All readings, settings, forecasts, alerts and history, as one file")
  public Response export(UriInfo uri) throws IOException {
    Query.of(uri, List.of());
    return Response.ok(transfers.export(), GZIP)
        .header("Content-Disposition", "attachment; filename=\"freshet.jsonl.gz\"")
        .build();
  }

  @POST
  @Path("import")
  @Produces(MediaType.APPLICATION_JSON)
  @Operation(
      summary = "Restore an export",
      description =
          "A damaged file is refused whole, with 400. So is one that disagrees with what is here, with 409, unless prefer is given.")
  @Parameter(name = "prefer", in = ParameterIn.QUERY, description = "here or file")
  public Importing.ImportReceipt restore(UriInfo uri, InputStream body) throws IOException {
    Optional<Preference> preference =
        Query.of(uri, List.of("prefer")).text("prefer").map(TransferResource::preference);
    return transfers.restore(body, preference);
  }

  private static Preference preference(String name) {
    return switch (name) {
      case "here" -> Preference.HERE;
      case "file" -> Preference.FILE;
      default -> throw BadInputException.unknown("side to prefer", name, List.of("here", "file"));
    };
  }
}
