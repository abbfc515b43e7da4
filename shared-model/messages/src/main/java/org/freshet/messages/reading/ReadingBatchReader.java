package org.freshet.messages.reading;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.freshet.statistics.BadInputException;

/** Reads either form of a message on {@code readings}: one reading, or a list of them. */
final class ReadingBatchReader extends JsonDeserializer<ReadingBatch> {
  @Override
  public ReadingBatch deserialize(JsonParser parser, DeserializationContext context)
      throws IOException {
    JsonNode message = context.readTree(parser);
    if (!message.path("gauge").isTextual()) {
      throw new BadInputException("gauge: the gauge's id is required, as text");
    }
    boolean erase = message.path("erase").booleanValue();
    DischargeUnit unit = JsonReadings.unit(message, DischargeUnit.CUBIC_METRES_A_SECOND);
    List<Reading> readings = new ArrayList<>();
    JsonNode list = message.path("readings");
    if (list.isArray()) {
      for (int i = 0; i < list.size(); i++) {
        readings.add(JsonReadings.element(list.get(i), i, unit));
      }
    } else if (!list.isMissingNode()) {
      throw new BadInputException("readings: expected a list");
    } else if (!erase) {
      readings.add(JsonReadings.one(message, unit));
    }
    return new ReadingBatch(
        message.get("gauge").textValue(),
        readings,
        message.path("continues").booleanValue(),
        erase);
  }
}
