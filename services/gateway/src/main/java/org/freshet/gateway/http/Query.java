package org.freshet.gateway.http;

import jakarta.ws.rs.core.UriInfo;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.freshet.statistics.BadInputException;

/** A request's query parameters. One that is misspelt, repeated or malformed is refused by name. */
public record Query(Map<String, String> values) {

  /** All the parameters, for a reader that checks their names itself. */
  public static Query of(UriInfo uri) {
    Map<String, String> values = new TreeMap<>();
    uri.getQueryParameters()
        .forEach(
            (name, given) -> {
              if (given.size() > 1) {
                throw new BadInputException(name + ": given more than once");
              }
              values.put(name, given.isEmpty() ? "" : given.get(0));
            });
    return new Query(values);
  }

  /** The parameters, which must be among the known ones. */
  public static Query of(UriInfo uri, Collection<String> known) {
    Query query = of(uri);
    for (String name : query.values.keySet()) {
      if (!known.contains(name)) {
        throw known.isEmpty()
            ? new BadInputException(name + ": this request takes no query parameters")
            : BadInputException.unknown("query parameter", name, known);
      }
    }
    return query;
  }

  public Optional<String> text(String name) {
    return Optional.ofNullable(values.get(name));
  }

  /** A list written with commas; empty if the parameter is absent. */
  public List<String> list(String name) {
    return text(name).map(text -> List.of(text.split(",", -1))).orElse(List.of());
  }

  public Optional<Double> number(String name) {
    return parsed(name, "a number", Query::finite);
  }

  /** A number that must be there. */
  public double required(String name) {
    return number(name)
        .orElseThrow(() -> new BadInputException(name + ": this query parameter is required"));
  }

  /** A whole number within these bounds. */
  public Optional<Integer> whole(String name, int least, int most) {
    return parsed(
        name,
        "a whole number from " + least + " to " + most,
        text -> {
          int value = Integer.parseInt(text);
          if (value < least || value > most) {
            throw new NumberFormatException(text);
          }
          return value;
        });
  }

  public Optional<LocalDate> date(String name) {
    return parsed(name, "a date such as 2026-03-01", LocalDate::parse);
  }

  private static double finite(String text) {
    double value = new BigDecimal(text).doubleValue();
    if (Double.isInfinite(value)) {
      throw new NumberFormatException(text);
    }
    return value;
  }

  private <T> Optional<T> parsed(String name, String kind, Function<String, T> parser) {
    try {
      return text(name).map(parser);
    } catch (NumberFormatException | DateTimeException e) {
      throw new BadInputException(name + ": found '" + values.get(name) + "', expected " + kind, e);
    }
  }
}
