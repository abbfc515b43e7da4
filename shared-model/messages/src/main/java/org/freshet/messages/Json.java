package org.freshet.messages;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.JsonGeneratorDelegate;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.freshet.statistics.BadInputException;

/**
 * The one JSON codec. Reading ignores unknown fields and refuses missing ones, unless they are
 * {@code @Nullable}. Writing refuses NaN and Infinity.
 */
public final class Json {
  /** The schema number that this version writes, and the highest that it reads. */
  public static final int SCHEMA = 1;

  static final int MAX_NESTING = 64;

  private static final ObjectMapper MAPPER =
      JsonMapper.builder(
              JsonFactory.builder()
                  .streamReadConstraints(
                      StreamReadConstraints.builder().maxNestingDepth(MAX_NESTING).build())
                  .build())
          .addModule(new JavaTimeModule())
          .annotationIntrospector(new NullnessIntrospector())
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
          .disable(SerializationFeature.WRITE_DURATIONS_AS_TIMESTAMPS)
          .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .build();

  private Json() {}

  /** The configured mapper, for work on trees and streams. Do not reconfigure it. */
  public static ObjectMapper mapper() {
    return MAPPER;
  }

  /** The value as compact UTF-8. */
  public static byte[] write(Object value) {
    return write(MAPPER.writer(), value);
  }

  /** The value as indented text. */
  public static String pretty(Object value) {
    return new String(write(MAPPER.writerWithDefaultPrettyPrinter(), value), UTF_8);
  }

  private static byte[] write(ObjectWriter writer, Object value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonGenerator generator = new FiniteNumbers(writer.createGenerator(bytes))) {
      writer.writeValue(generator, value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /**
   * Reads a message or document.
   *
   * @throws BadInputException with the field and the cause, also for an unknown schema number
   */
  public static <T> T read(byte[] json, Class<T> type) {
    try {
      checkSchema(json);
      T value = MAPPER.readValue(json, type);
      if (value == null) {
        throw new BadInputException("found null where a JSON document was expected");
      }
      return value;
    } catch (IOException e) {
      throw JsonRefusal.of(e);
    }
  }

  /** Reads a tree, refusing it as {@link #read(byte[], Class)} does. */
  public static <T> T read(JsonNode tree, Class<T> type) {
    refuseOverflow(tree, "a value");
    return read(write(tree), type);
  }

  /** JSON can spell a number, such as 1e999, that a double cannot hold. */
  private static void refuseOverflow(JsonNode node, String name) {
    if (node.isDouble() && !Double.isFinite(node.doubleValue())) {
      throw new BadInputException(name + ": the number is too large");
    } else if (node.isObject()) {
      node.properties().forEach(field -> refuseOverflow(field.getValue(), field.getKey()));
    } else {
      node.forEach(element -> refuseOverflow(element, name));
    }
  }

  /** A parser's failure in a user's words, for code that reads a stream itself. */
  public static BadInputException refusal(IOException failure) {
    return JsonRefusal.of(failure);
  }

  private static void checkSchema(byte[] json) throws IOException {
    try (JsonParser parser = MAPPER.createParser(json)) {
      if (parser.nextToken() != JsonToken.START_OBJECT) {
        return;
      }
      for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
        parser.nextToken();
        if (name.equals("schema")) {
          int schema = parser.getValueAsInt();
          if (schema < 1 || schema > SCHEMA) {
            throw new BadInputException(
                "schema: found " + parser.getText() + ", but this Freshet reads up to " + SCHEMA);
          }
          return;
        }
        parser.skipChildren();
      }
    }
  }

  /** Stops a number that JSON cannot hold, which Jackson would write as a string. */
  private static final class FiniteNumbers extends JsonGeneratorDelegate {
    FiniteNumbers(JsonGenerator delegate) {
      super(delegate, false);
    }

    @Override
    public void writeNumber(double value) throws IOException {
      if (!Double.isFinite(value)) {
        throw new IllegalStateException(getOutputContext().pathAsPointer() + " is " + value);
      }
      super.writeNumber(value);
    }
  }
}
