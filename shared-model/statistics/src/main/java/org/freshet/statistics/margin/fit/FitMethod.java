package org.freshet.statistics.margin.fit;

import java.util.Arrays;
import java.util.Locale;
import org.freshet.statistics.BadInputException;

/** How a distribution's parameters are estimated. */
public enum FitMethod {
  /** Maximum likelihood. */
  MLE,
  /** Matching the unbiased sample L-moments (Hosking 1990). */
  LMOMENTS;

  public static FitMethod named(String name) {
    for (FitMethod method : values()) {
      if (method.id().equalsIgnoreCase(name.strip())) {
        return method;
      }
    }
    throw BadInputException.unknown(
        "method", name, Arrays.stream(values()).map(FitMethod::id).toList());
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
