package org.freshet.gateway.gauge;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectReader;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.freshet.gateway.http.Bodies;
import org.freshet.messages.Json;
import org.freshet.messages.reading.DischargeUnit;
import org.freshet.messages.reading.JsonReadings;
import org.freshet.messages.reading.Reading;
import org.freshet.statistics.BadInputException;

/** A body of the form {@code [{"time", "discharge"}]}, read one element at a time. */
final class JsonUpload {
  /** Well above the 3.5 million of a century at 15 minutes. */
  private static final int MAX_READINGS = 10_000_000;

  private static final int PEEK_BYTES = 1024;
  private static final Pattern OPENING = Pattern.compile("\uFEFF?\\s*\\[\\s*[{\\]]");
  private static final ObjectReader ELEMENTS =
      Json.mapper().reader().without(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  private JsonUpload() {}

  /** Whether the body starts as a JSON list of objects, which no gauge file does. */
  static boolean opens(BufferedInputStream body) throws IOException {
    body.mark(PEEK_BYTES);
    String start = new String(body.readNBytes(PEEK_BYTES), UTF_8);
    body.reset();
    return OPENING.matcher(start).lookingAt();
  }

  static List<Reading> read(String gauge, InputStream body, DischargeUnit unit) throws IOException {
    List<Reading> readings = new ArrayList<>();
    try (JsonParser parser = Json.mapper().createParser(body)) {
      parser.nextToken();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        if (readings.size() == MAX_READINGS) {
          throw new BadInputException(
              "more than " + MAX_READINGS + " readings; send them in parts");
        }
        JsonNode element = ELEMENTS.readTree(parser);
        Bodies.refuseOtherGauge(element, gauge);
        readings.add(JsonReadings.element(element, readings.size(), unit));
      }
      if (parser.nextToken() != null) {
        throw new BadInputException("more follows the end of the list of readings");
      }
    } catch (JsonProcessingException e) {
      throw Json.refusal(e);
    }
    if (readings.isEmpty()) {
      throw new BadInputException("the list holds no readings");
    }
    return readings;
  }
}
