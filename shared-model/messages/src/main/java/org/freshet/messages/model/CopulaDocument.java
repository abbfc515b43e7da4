package org.freshet.messages.model;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.freshet.statistics.copula.Copula;
import org.freshet.statistics.copula.CopulaFamily;
import org.jspecify.annotations.Nullable;

/**
 * A copula in JSON. One that cannot exist is refused.
 *
 * @param rotation 0, 90, 180 or 270 degrees; absent means 0
 */
public record CopulaDocument(String family, @Nullable Integer rotation, List<Double> parameters) {

  public CopulaDocument {
    parameters = List.copyOf(parameters);
    copula(family, rotation, parameters);
  }

  public static CopulaDocument of(Copula copula) {
    return new CopulaDocument(
        copula.family().id(),
        copula.rotation(),
        Arrays.stream(copula.parameters()).boxed().toList());
  }

  public Copula toCopula() {
    return copula(family, rotation, parameters);
  }

  private static Copula copula(String family, @Nullable Integer rotation, List<Double> parameters) {
    return CopulaFamily.named(family)
        .rotated(
            Objects.requireNonNullElse(rotation, 0),
            parameters.stream().mapToDouble(Double::doubleValue).toArray());
  }
}
