package org.freshet.statistics.vine;

import java.util.Arrays;
import java.util.Locale;
import org.freshet.statistics.BadInputException;

/** How a fit's likelihood is weighed against its number of parameters. Lower is better. */
public enum Criterion {
  AIC,
  BIC;

  public static Criterion named(String name) {
    for (Criterion criterion : values()) {
      if (criterion.id().equalsIgnoreCase(name.strip())) {
        return criterion;
      }
    }
    throw BadInputException.unknown(
        "criterion", name, Arrays.stream(values()).map(Criterion::id).toList());
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  double of(double logLikelihood, int parameters, int observations) {
    return parameters * (this == AIC ? 2 : Math.log(observations)) - 2 * logLikelihood;
  }
}
