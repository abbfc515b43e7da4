package org.freshet.messages;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.exc.StreamReadException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.InvalidFormatException;
import com.fasterxml.jackson.databind.exc.InvalidNullException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Collection;
import java.util.stream.Collectors;
import org.freshet.statistics.BadInputException;
import org.jspecify.annotations.Nullable;

/** Puts Jackson's failures into a user's words: the field and the cause, with no Java names. */
final class JsonRefusal {
  private JsonRefusal() {}

  static BadInputException of(IOException failure) {
    String field = failure instanceof JsonMappingException mapping ? field(mapping) : "";
    String cause = cause(failure);
    boolean named = field.isEmpty() || cause.startsWith(field);
    return new BadInputException(named ? cause : field + ": " + cause, failure);
  }

  private static String field(JsonMappingException failure) {
    StringBuilder path = new StringBuilder();
    for (JsonMappingException.Reference step : failure.getPath()) {
      if (step.getFieldName() != null) {
        path.append(path.isEmpty() ? "" : ".").append(step.getFieldName());
      } else if (step.getIndex() >= 0) {
        path.append('[').append(step.getIndex()).append(']');
      }
    }
    return path.toString();
  }

  private static String cause(IOException failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof BadInputException) {
        return String.valueOf(cause.getMessage());
      }
      if (cause instanceof StreamConstraintsException limit) {
        return limit.getOriginalMessage().contains("nesting")
            ? "the JSON is nested more than " + Json.MAX_NESTING + " deep"
            : "a name, number or text in the JSON is too long";
      }
      if (cause instanceof StreamReadException syntax) {
        return "not valid JSON" + place(syntax.getLocation()) + ": " + firstClause(syntax);
      }
    }
    if (failure instanceof InvalidFormatException format) {
      return "found '" + format.getValue() + "', expected " + kind(format.getTargetType());
    }
    if (failure instanceof MismatchedInputException mismatch) {
      return mismatch(mismatch);
    }
    return failure instanceof JsonProcessingException json
        ? firstClause(json)
        : "not valid JSON: " + failure.getMessage();
  }

  private static String mismatch(MismatchedInputException failure) {
    String message = failure.getOriginalMessage();
    if (failure instanceof InvalidNullException || message.startsWith("Missing required")) {
      return "a value is required";
    }
    if (message.startsWith("Trailing token")) {
      return "more follows the end of the JSON document" + place(failure.getLocation());
    }
    return "expected " + kind(failure.getTargetType()) + place(failure.getLocation());
  }

  private static String firstClause(JsonProcessingException failure) {
    return failure.getOriginalMessage().split(": | \\(for | \\(start|, from `|\n", 2)[0];
  }

  private static String place(@Nullable JsonLocation location) {
    return location == null || location.getLineNr() < 1
        ? ""
        : " at line " + location.getLineNr() + ", column " + location.getColumnNr();
  }

  private static String kind(@Nullable Class<?> type) {
    if (type == null) {
      return "a JSON document";
    } else if (type == int.class || type == long.class || type == Integer.class) {
      return "a whole number";
    } else if (type == double.class || Number.class.isAssignableFrom(type)) {
      return "a number";
    } else if (type == boolean.class || type == Boolean.class) {
      return "true or false";
    } else if (type == String.class) {
      return "text";
    } else if (type == Duration.class) {
      return "a duration such as P1D or PT1H";
    } else if (type == Instant.class) {
      return "a time such as 2026-03-01T06:15:00Z";
    } else if (type == LocalDate.class) {
      return "a date such as 2026-03-01";
    } else if (ZoneId.class.isAssignableFrom(type)) {
      return "a zone such as America/Denver";
    } else if (type.isEnum()) {
      return Arrays.stream(type.getEnumConstants())
          .map(constant -> Json.mapper().valueToTree(constant).asText())
          .collect(Collectors.joining(", ", "one of ", ""));
    }
    return Collection.class.isAssignableFrom(type) ? "a list" : "a JSON object";
  }
}
