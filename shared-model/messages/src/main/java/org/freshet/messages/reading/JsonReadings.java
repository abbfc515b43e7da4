package org.freshet.messages.reading;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.freshet.statistics.BadInputException;

/** Freshet's own JSON for a reading, {@code {"time", "discharge"}}, on Kafka and over HTTP. */
public final class JsonReadings {
  private JsonReadings() {}

  /** The reading at this index of a list, which a refusal names. */
  public static Reading element(JsonNode reading, int index, DischargeUnit unit) {
    try {
      return one(reading, unit(reading, unit));
    } catch (BadInputException e) {
      throw new BadInputException("readings[" + index + "]: " + e.getMessage(), e);
    }
  }

  /** The unit that an object names, or the one around it. */
  public static DischargeUnit unit(JsonNode object, DischargeUnit otherwise) {
    return object.hasNonNull("unit") ? DischargeUnit.named(object.get("unit").asText()) : otherwise;
  }

  static Reading one(JsonNode reading, DischargeUnit unit) {
    JsonNode time = reading.path("time");
    if (!time.isTextual()) {
      throw new BadInputException("time is required, as a date or a time in ISO 8601");
    }
    // An absent discharge is a misspelt field more often than a withdrawal.
    JsonNode discharge = reading.path("discharge");
    if (!discharge.isNumber() && !discharge.isNull()) {
      throw new BadInputException(
          "discharge must be a number, or null to withdraw the reading; found "
              + (discharge.isMissingNode() ? "none" : discharge.toString()));
    }
    return new Reading(
        ReadingTime.parse(time.textValue()),
        discharge.isNull() ? null : unit.toCubicMetresASecond(discharge.doubleValue()),
        reading.path("annualPeak").booleanValue(),
        codes(reading.path("codes")));
  }

  private static List<PeakCode> codes(JsonNode codes) {
    if (codes.isMissingNode() || codes.isNull()) {
      return List.of();
    }
    if (!codes.isArray()) {
      throw new BadInputException("codes must be a list, such as [\"historic\"]");
    }
    return codes.valueStream().map(code -> PeakCode.named(code.asText())).distinct().toList();
  }
}
