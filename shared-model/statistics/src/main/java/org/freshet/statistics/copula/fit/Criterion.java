package org.freshet.statistics.copula.fit;

import java.util.Locale;
import org.freshet.statistics.Names;
import org.freshet.statistics.copula.Copula;

/** What copulas are ranked by. */
public enum Criterion {
  LIKELIHOOD,
  AIC,
  BIC;

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public static Criterion named(String id) {
    return Names.choose("criterion", id, values(), Criterion::id);
  }

  /** On the scale of a deviance: less is better. */
  double score(double logLikelihood, Copula copula, int observations) {
    double penalty =
        switch (this) {
          case LIKELIHOOD -> 0;
          case AIC -> 2;
          case BIC -> Math.log(observations);
        };
    return penalty * copula.parameters().length - 2 * logLikelihood;
  }
}
