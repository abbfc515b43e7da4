package org.freshet.gateway.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.freshet.gateway.limit.Body;
import org.freshet.messages.Json;
import org.freshet.statistics.BadInputException;

/** Request bodies that are one JSON document. */
public final class Bodies {
  /** What one Kafka message holds. */
  private static final int LARGEST = 1 << 20;

  /** A tree of empty objects takes the most. */
  private static final int HEAP_PER_BYTE = 40;

  private Bodies() {}

  public static byte[] bytes(InputStream stream) throws IOException {
    try (Body body = Body.receive(stream, LARGEST)) {
      return body.open(body.size()).readAllBytes();
    }
  }

  /** The body as JSON, whatever its declared type. */
  public static <T> T json(InputStream stream, Class<T> type) throws IOException {
    try (Body body = Body.receive(stream, LARGEST)) {
      return json(body, type);
    }
  }

  /** As above, for a body whose size the caller has limited. */
  public static <T> T json(Body body, Class<T> type) throws IOException {
    return Json.read(body.open(HEAP_PER_BYTE * body.size()).readAllBytes(), type);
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
