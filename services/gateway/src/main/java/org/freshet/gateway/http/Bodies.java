package org.freshet.gateway.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.ClientErrorException;
import jakarta.ws.rs.core.Response.Status;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.freshet.messages.Json;
import org.freshet.statistics.BadInputException;

/** Request bodies that are small enough to hold whole: all but readings. */
public final class Bodies {
  private static final int MAX_MEGABYTES = 16;

  private Bodies() {}

  public static byte[] bytes(InputStream body) throws IOException {
    byte[] bytes = body.readNBytes((MAX_MEGABYTES << 20) + 1);
    if (bytes.length > MAX_MEGABYTES << 20) {
      throw new ClientErrorException(
          "the body is over " + MAX_MEGABYTES + " MB", Status.REQUEST_ENTITY_TOO_LARGE);
    }
    return bytes;
  }

  /** The body as JSON, whatever its declared type. */
  public static <T> T json(InputStream body, Class<T> type) throws IOException {
    return Json.read(bytes(body), type);
  }

  /** Refuses what says that it belongs to another gauge than the one it was sent to. */
  public static void refuseOtherGauge(JsonNode body, String id) {
    if (body.hasNonNull("gauge") && !body.get("gauge").asText().equals(id)) {
      throw new BadInputException(
          "gauge: found " + body.get("gauge") + " in what was sent to gauge '" + id + "'");
    }
  }

  /** Refuses a field that would be ignored, such as a unit where the body cannot have one. */
  public static void refuseOtherFields(ObjectNode body, List<String> known) {
    body.fieldNames()
        .forEachRemaining(
            name -> {
              if (!known.contains(name)) {
                throw BadInputException.unknown("field", name, known);
              }
            });
  }
}
