package org.freshet.gateway.gauge;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectReader;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.freshet.gateway.http.Bodies;
import org.freshet.messages.Json;
import org.freshet.messages.reading.DischargeUnit;
import org.freshet.messages.reading.Horizon;
import org.freshet.messages.reading.JsonReadings;
import org.freshet.messages.reading.Reading;
import org.freshet.messages.reading.ReadingBatch;
import org.freshet.statistics.BadInputException;

/** A body of the form {@code [{"time", "discharge"}]}, read one element at a time. */
final class JsonUpload {
  /** Well above the 3.5 million of a century at 15 minutes. */
  private static final int MAX_READINGS = 10_000_000;

  private static final int MAX_ELEMENT_BYTES = 16 << 10;
  private static final int PEEK_BYTES = 1024;
  private static final Pattern OPENING = Pattern.compile("\uFEFF?\\s*\\[\\s*[{\\]]");
  private static final ObjectReader ELEMENTS =
      Json.mapper().reader().without(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  private final String gauge;
  private final DischargeUnit unit;
  private final Horizon horizon;

  JsonUpload(String gauge, DischargeUnit unit, Horizon horizon) {
    this.gauge = gauge;
    this.unit = unit;
    this.horizon = horizon;
  }

  /** Whether the body starts as a JSON list of objects, which no gauge file does. */
  static boolean opens(InputStream body) throws IOException {
    return OPENING.matcher(new String(body.readNBytes(PEEK_BYTES), UTF_8)).lookingAt();
  }

  /** Hands on the readings as messages, each as soon as it is full, and gives their number. */
  int read(InputStream body, Consumer<ReadingBatch> messages) throws IOException {
    List<Reading> readings = new ArrayList<>();
    int count = 0;
    Metered metered = new Metered(body);
    try (JsonParser parser = Json.mapper().createParser(metered)) {
      parser.nextToken();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        if (count == MAX_READINGS) {
          throw new BadInputException(
              "more than " + MAX_READINGS + " readings; send them in parts");
        } else if (readings.size() == ReadingBatch.MAX_READINGS) {
          messages.accept(batch(readings, true));
          readings = new ArrayList<>();
        }
        JsonNode element = ELEMENTS.readTree(parser);
        metered.sinceElement = 0;
        Bodies.refuseOtherGauge(element, gauge);
        readings.add(JsonReadings.element(element, count++, unit));
      }
      if (parser.nextToken() != null) {
        throw new BadInputException("more follows the end of the list of readings");
      }
    } catch (JsonProcessingException e) {
      throw Json.refusal(e);
    }
    if (count == 0) {
      throw new BadInputException("the list holds no readings");
    }
    messages.accept(batch(readings, false));
    return count;
  }

  private ReadingBatch batch(List<Reading> readings, boolean continues) {
    horizon.check(readings);
    return new ReadingBatch(gauge, readings, continues, false);
  }

  /** Stops an element that goes on and on, before its tree fills the heap. */
  private static final class Metered extends FilterInputStream {
    private long sinceElement;

    Metered(InputStream body) {
      super(body);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int read = super.read(buffer, offset, length);
      if (read > 0 && sinceElement > MAX_ELEMENT_BYTES) {
        throw new BadInputException("one reading of the list is longer than 16 KB");
      }
      sinceElement += read;
      return read;
    }
  }
}
