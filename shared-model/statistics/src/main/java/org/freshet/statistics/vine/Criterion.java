package org.freshet.statistics.vine;

import java.util.Locale;
import org.freshet.statistics.Names;

/** How a fit's likelihood is weighed against its number of parameters. Lower is better. */
public enum Criterion {
  AIC,
  BIC;

  public static Criterion named(String name) {
    return Names.choose("criterion", name, values(), Criterion::id);
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  double of(double logLikelihood, int parameters, int observations) {
    return parameters * (this == AIC ? 2 : Math.log(observations)) - 2 * logLikelihood;
  }
}
