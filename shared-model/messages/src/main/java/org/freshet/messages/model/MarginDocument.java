package org.freshet.messages.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.margin.Margin;
import org.freshet.statistics.margin.MarginFamily;

/** One variable's distribution in JSON. One that cannot exist is refused. */
public record MarginDocument(String variable, String family, Map<String, Double> parameters) {

  public MarginDocument {
    if (variable.isBlank()) {
      throw new BadInputException("variable needs a name");
    }
    parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
    MarginFamily.named(family).of(parameters);
  }

  public static MarginDocument of(String variable, Margin margin) {
    return new MarginDocument(variable, margin.family().id(), margin.namedParameters());
  }

  public Margin toMargin() {
    return MarginFamily.named(family).of(parameters);
  }
}
